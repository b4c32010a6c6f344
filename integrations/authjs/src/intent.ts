/**
 * What a sign-in is for. It travels in the restart route's query and in OAuth's `state`, so it
 * belongs to one tab and survives lost cookies. It is not trusted: PKCE binds the callback to the
 * browser, Auth.js keeps `returnTo` inside the app, and the guards check the claims themselves.
 */
import { parseLevel, type StepUp } from "./step-up.js";

export interface Intent {
  returnTo?: string;
  stepUp?: StepUp;
  /** Set on the one automatic retry. */
  retried?: boolean;
}

export function encodeIntent({ returnTo, stepUp, retried }: Intent): string {
  const params = new URLSearchParams();
  if (returnTo) params.set("callbackUrl", returnTo);
  if (stepUp) params.set("level", stepUp.level);
  if (stepUp?.withinSeconds) params.set("within", String(stepUp.withinSeconds));
  if (retried) params.set("retried", "1");
  return params.toString();
}

export function decodeIntent(encoded: string): Intent {
  const params = new URLSearchParams(encoded);
  const level = parseLevel(params.get("level"));
  const withinSeconds = Number(/^[1-9]\d{0,8}$/.exec(params.get("within") ?? "")?.[0]);
  return {
    returnTo: params.get("callbackUrl") ?? undefined,
    stepUp: level ? { level, ...(withinSeconds > 0 && { withinSeconds }) } : undefined,
    retried: params.has("retried"),
  };
}

const MAX_STATE_LENGTH = 1000;

export function authorizationParams(intent: Intent): Record<string, string> {
  let state = encodeIntent(intent);
  // Auth.js's own cookie still holds an address too long for `state`.
  if (state.length > MAX_STATE_LENGTH) state = encodeIntent({ ...intent, returnTo: undefined });

  const { stepUp } = intent;
  return {
    ...(state && { state }),
    ...(stepUp && { acr_values: stepUp.level }),
    ...(stepUp?.withinSeconds && { max_age: String(stepUp.withinSeconds) }),
  };
}

export interface SignInOptions {
  /** The page to end on, without Next's `basePath`. Default: `signedInPath`. */
  redirectTo?: string;
  /** `create` opens sign-up. Within a session, `login` asks for proof and `select_account` who it is. */
  prompt?: "create" | "login" | "select_account";
  /** An address to fill in. */
  loginHint?: string;
  /** A provider to go straight to: `google`, or an id from Anteroom's providers file. */
  provider?: string;
}

export function signInParams({
  prompt,
  loginHint,
  provider,
}: SignInOptions): Record<string, string> {
  return {
    ...(prompt && { prompt }),
    ...(loginHint && { login_hint: loginHint }),
    ...(provider && { provider }),
  };
}
