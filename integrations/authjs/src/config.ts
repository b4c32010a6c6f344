import type { NextAuthConfig } from "next-auth";
import { pathsOf, type Base, type BaseOptions } from "./base.js";
import { OpenedCookies } from "./opened-cookies.js";
import { DEFAULT_AUTH_PATH, withoutBasePath } from "./paths.js";
import { ProviderClient } from "./provider-client.js";
import type { AnteroomSession } from "./session-type.js";
import { authUrl, cookieSecrets, credentials } from "./settings.js";

export interface AnteroomOptions extends BaseOptions {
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

/** What every part of one `Anteroom()` instance shares. */
export interface Context extends Base {
  authjs: Omit<AnteroomConfig, "anteroom">;
  cookies: OpenedCookies;
  cacheSeconds: number;
}

const MAX_CACHE_SECONDS = 300;

export function createContext(config: Partial<AnteroomConfig> = {}): Context {
  const { anteroom, ...authjs } = config;
  const options: Partial<AnteroomOptions> = anteroom ?? {};
  const { cacheSeconds = 0 } = options;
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
    isAuthPathChosen: !!authjs.basePath,
    secrets: () => cookieSecrets(authjs.secret),
    stableRoutes: () => authjs.redirectProxyUrl ?? process.env.AUTH_REDIRECT_PROXY_URL,
    ...pathsOf(options),
    cacheSeconds,
  };
}
