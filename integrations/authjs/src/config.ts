import type { NextAuthConfig } from "next-auth";
import { OpenedCookies } from "./opened-cookies.js";
import { DEFAULT_AUTH_PATH, withoutBasePath } from "./paths.js";
import { ProviderClient } from "./provider-client.js";
import { publicPathTest } from "./public-paths.js";
import type { AnteroomSession } from "./session-type.js";
import { authUrl, credentials } from "./settings.js";

export const PROVIDER_ID = "anteroom";

/** Paths are written without Next's `basePath`. */
export interface AnteroomOptions {
  /**
   * All that a signed-out visitor can reach: `/pricing`, `/blog/*` or `/[locale]/about`. Files in
   * `public/` belong here, and so do routes for webhooks, API keys and agents.
   */
  publicPaths: readonly string[];
  /** Default: `AUTH_ANTEROOM_ISSUER`. */
  issuer?: string;
  /** Default: `AUTH_ANTEROOM_ID`. */
  clientId?: string;
  /** Default: `AUTH_ANTEROOM_SECRET`. */
  clientSecret?: string;
  /** Where a sign-in ends when it names no page. Default: `/`. */
  signedInPath?: string;
  /** Where a sign-out ends; register it as a post-logout address. Default: `/`. */
  signedOutPath?: string;
  /** Where a user goes from a page whose step-up they cancelled. Default: `signedInPath`. */
  cancelledPath?: string;
  /** How long to trust a live session unasked, and so how late a revocation may arrive. Default: 0. */
  cacheSeconds?: number;
}

export type Callbacks = Required<NonNullable<NextAuthConfig["callbacks"]>>;
export type Params<Name extends keyof Callbacks> = Parameters<Callbacks[Name]>[0];

/** Auth.js's callbacks, with the session as this package makes it. */
interface AppCallbacks extends Partial<Omit<Callbacks, "authorized" | "session">> {
  authorized?: (
    params: Omit<Params<"authorized">, "auth"> & { auth: AnteroomSession | null },
  ) => ReturnType<Callbacks["authorized"]>;
  session?: (
    params: Params<"session"> & { session: AnteroomSession },
  ) => ReturnType<Callbacks["session"]>;
}

/** Auth.js's settings less those that Anteroom decides: one provider, sessions in the cookie. */
export interface AnteroomConfig extends Omit<
  NextAuthConfig,
  "providers" | "adapter" | "session" | "callbacks"
> {
  session?: { maxAge?: number };
  callbacks?: AppCallbacks;
  anteroom: AnteroomOptions;
}

/** What every part of one `Anteroom()` instance shares. Paths are without Next's `basePath`. */
export interface Context {
  authjs: Omit<AnteroomConfig, "anteroom">;
  provider: ProviderClient;
  cookies: OpenedCookies;
  /** Where Auth.js's routes are. */
  authPath: string;
  /** Whether `publicPaths` has it. */
  isListed: (path: string) => boolean;
  signedInPath: string;
  signedOutPath: string;
  cancelledPath: string;
  cacheSeconds: number;
}

const MAX_CACHE_SECONDS = 300;

export function createContext(config: Partial<AnteroomConfig> = {}): Context {
  const { anteroom, ...authjs } = config;
  const options: Partial<AnteroomOptions> = anteroom ?? {};
  const { signedInPath = "/", signedOutPath = "/", cacheSeconds = 0 } = options;
  if (!(cacheSeconds >= 0 && cacheSeconds <= MAX_CACHE_SECONDS)) {
    throw new RangeError(`anteroom.cacheSeconds must be from 0 to ${MAX_CACHE_SECONDS}.`);
  }
  const authPath = withoutBasePath(authjs.basePath ?? authUrl()?.pathname ?? "/");
  return {
    authjs,
    // Read on first use: `next build` loads this module without the deployment's settings.
    provider: new ProviderClient(() => credentials(options, authjs.secret)),
    cookies: new OpenedCookies(),
    authPath: authPath.replace(/\/$/, "") || DEFAULT_AUTH_PATH,
    isListed: publicPathTest(options.publicPaths),
    signedInPath,
    signedOutPath,
    cancelledPath: options.cancelledPath ?? signedInPath,
    cacheSeconds,
  };
}
