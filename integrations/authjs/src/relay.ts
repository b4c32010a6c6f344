/**
 * Preview deployments. Their addresses are not registered, so Anteroom answers at a stable one
 * (`AUTH_REDIRECT_PROXY_URL`), which passes the answer on. Auth.js's own relay takes all of `state`;
 * this one adds a sealed address to what is there.
 */
import { decode, encode } from "next-auth/jwt";
import type { NextRequest } from "next/server";
import { PROVIDER_ID, type Base } from "./base.js";
import { report, SetupError } from "./errors.js";
import { noticePage } from "./notice.js";
import { withBasePath } from "./paths.js";
import { appOrigin, authUrl, requireAddress } from "./settings.js";

const RELAY = "relay";
const salt = "anteroom.relay";
/** Long enough to sign up and confirm an address. */
const MAX_AGE_SECONDS = 24 * 60 * 60;
/** What `withRelay` may add to a `state`. */
export const RELAY_LENGTH = 800;

/** Set on the previews, and perhaps on the stable deployment too. */
export function stableCallback({ stableRoutes }: Base): string | undefined {
  const routes = stableRoutes();
  if (!routes) return undefined;
  requireAddress(
    "AUTH_REDIRECT_PROXY_URL",
    routes,
    "the stable app's routes",
    "https://staging.example.com/api/auth",
  );
  return `${routes.replace(/\/$/, "")}/callback/${PROVIDER_ID}`;
}

function ownCallback({ authPath }: Base, headers: Headers): string {
  return `${appOrigin(headers)}${withBasePath(authPath)}/callback/${PROVIDER_ID}`;
}

/** The address that Anteroom knows. */
export function callbackAddress(context: Base, headers: Headers): string {
  return stableCallback(context) ?? ownCallback(context, headers);
}

export function isPreview(context: Base, headers: Headers): boolean {
  const stable = stableCallback(context);
  return !!stable && new URL(stable).href !== new URL(ownCallback(context, headers)).href;
}

/** On a preview, the `state` with the way back to it. */
export async function withRelay(context: Base, headers: Headers, state = ""): Promise<string> {
  if (!isPreview(context, headers)) return state;
  const callback = ownCallback(context, headers);
  // Whoever could choose this address, by a Host header, would be sent other people's codes.
  const isKnown = !!authUrl() || !!process.env.VERCEL || new URL(callback).hostname === "localhost";
  if (!isKnown)
    throw new SetupError("A preview needs its own address in AUTH_URL, except on Vercel.");
  const secret = context.secrets();
  const params = new URLSearchParams(state);
  params.set(RELAY, await encode({ token: { callback }, secret, salt, maxAge: MAX_AGE_SECONDS }));
  return params.toString();
}

/** Passes a preview's answer on. Nothing if the answer is this deployment's own. */
export async function relay(context: Base, request: NextRequest): Promise<Response | undefined> {
  const answer = new URLSearchParams(request.nextUrl.searchParams);
  const state = new URLSearchParams(answer.get("state") ?? "");
  const token = state.get(RELAY);
  if (token === null) return undefined;

  const secret = context.secrets();
  const sealed = await decode({ token, secret, salt }).catch(() => null);
  if (typeof sealed?.callback !== "string") {
    report(
      "A preview's sign-in began over a day ago, or its AUTH_SECRET is not this deployment's.",
    );
    const text =
      "Open the preview and sign in again. If that ends here too, its AUTH_SECRET differs from this site's.";
    return noticePage(
      {
        title: "Sign-in cannot return to the preview",
        text,
        link: { label: "Go to this site", address: withBasePath("/") },
      },
      400,
    );
  }
  state.delete(RELAY);
  answer.set("state", state.toString());
  const location = `${sealed.callback}?${answer.toString()}`;
  return new Response(null, { status: 307, headers: { location } });
}

/** Auth.js would name this deployment's own callback when it redeems the code. */
export function redeemingAt(callback: string): typeof fetch {
  return (address, init) => {
    if (init?.body instanceof URLSearchParams) init.body.set("redirect_uri", callback);
    return fetch(address, init);
  };
}
