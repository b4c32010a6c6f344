/**
 * One call into Auth.js. Its callbacks can report nothing but a token, and one that throws loses
 * the session, so each call gets callbacks of its own that note here what happened.
 */
import NextAuth, { AuthError, customFetch, type NextAuthResult } from "next-auth";
import { encode, type JWT } from "next-auth/jwt";
import { PROVIDER_ID } from "./base.js";
import type { Context, Params } from "./config.js";
import { ProviderUnavailableError } from "./errors.js";
import { grantOf, pack, profileOf, storedGrant, unpack, type Grant } from "./grant.js";
import { insideApp, pathOf, withBasePath } from "./paths.js";
import type { ActiveToken, Tokens } from "./provider-client.js";
import { redeemingAt, stableCallback } from "./relay.js";
import type { AnteroomSession } from "./session-type.js";
import { authenticationOf, satisfies, type StepUp } from "./step-up.js";

/** What Anteroom says of a refresh token, or `null` if its session has ended. */
export type Check = (refreshToken: string) => Promise<ActiveToken | null>;

interface CallOptions {
  /** Whether the caller saves the cookie. A refresh that is not saved would end the session. */
  savesCookie?: boolean;
  /** Says whether the session is live. With none, no session comes of this call. */
  check?: Check;
  /** What a sign-in that finishes in this call has to prove. */
  stepUp?: StepUp;
}

class SignInRefused extends AuthError {
  static type = "AccessDenied";
}

export class AuthjsCall {
  readonly authjs: NextAuthResult;
  /** Set when Anteroom, or a callback of the app's, failed while the session was read. */
  outage?: Error;
  /** Whether the cookie that Auth.js wrote says only what the browser's already does. */
  cookieUnchanged = false;
  /** Whether a sign-in was refused for proving less than `stepUp`. */
  stepUpUnmet = false;
  /** Whether the app refused the account that was signing in. */
  refused = false;
  /** Whose session the cookie holds after this call. */
  userId?: string;
  /** Set once Auth.js has signed a session out. */
  signedOut?: { grant?: Grant };
  /** What Anteroom said of the session, if it was checked and is live. */
  live?: ActiveToken;

  readonly #context: Context;
  readonly #options: CallOptions;

  constructor(context: Context, options: CallOptions = {}) {
    this.#context = context;
    this.#options = options;
    const { authjs, authPath } = context;
    this.authjs = NextAuth({
      ...authjs,
      basePath: withBasePath(authPath),
      pages: Object.fromEntries(
        Object.entries(authjs.pages ?? {}).map(([name, path]) => [
          name,
          path && withBasePath(path),
        ]),
      ),
      providers: [providerEntry(context)],
      // Empty, or Auth.js would read the setting and use its own relay.
      redirectProxyUrl: "",
      session: { ...authjs.session, strategy: "jwt" },
      jwt: { ...authjs.jwt, ...this.#cookieCodec() },
      callbacks: {
        redirect: authjs.callbacks?.redirect ?? keepInsideApp,
        signIn: (params) => this.#signIn(params),
        jwt: (params) => this.#jwt(params),
        session: (params) => this.#session(params),
      },
      events: {
        ...authjs.events,
        session: (message) => options.check && authjs.events?.session?.(message),
        signOut: (message) => {
          this.signedOut = { grant: "token" in message ? storedGrant(message.token) : undefined };
          return authjs.events?.signOut?.(message);
        },
      },
    });
  }

  /** Auth.js encrypts the cookie again on every read. An unchanged one is never sent. */
  #cookieCodec() {
    const { authjs, cookies } = this.#context;
    const seal = authjs.jwt?.encode ?? encode;
    const open = authjs.jwt?.decode ?? cookies.open.bind(cookies);
    let received: string | undefined;
    return {
      decode: (params: Parameters<typeof open>[0]) => {
        received = params.token;
        return open(params);
      },
      encode: (params: Parameters<typeof seal>[0]) =>
        this.cookieUnchanged && received ? received : seal(params),
    };
  }

  async #signIn(params: Params<"signIn">): Promise<boolean | string> {
    const { stepUp } = this.#options;
    // Letting it through would send the browser round between the guard and Anteroom for ever.
    this.stepUpUnmet = !!stepUp && !satisfies(authenticationOf(params.profile ?? {}), stepUp);
    if (this.stepUpUnmet) return false;
    const appCallback = this.#context.authjs.callbacks?.signIn;
    // Auth.js takes an exception as a refusal too.
    this.refused = true;
    const verdict = appCallback ? await appCallback(params) : true;
    this.refused = !verdict || typeof verdict === "string";
    return verdict;
  }

  async #jwt(params: Params<"jwt">): Promise<JWT | null> {
    const { token: stored, account } = params;
    const grant = account ? this.#grantOf(account) : await this.#check(storedGrant(stored));
    if (!grant) return null;

    const profile = profileOf(grant, this.live);
    let token: JWT | null = unpack(structuredClone(stored), profile);
    const appCallback = this.#context.authjs.callbacks?.jwt;
    if (appCallback && !this.outage) {
      const offered = { ...params, token };
      const ask = () => appCallback(offered);
      token = account ? await ask() : await this.#keepingSession(ask, unpack(stored, profile));
    }
    // Auth.js would go on to the page with no session, whose guard would start the sign-in again.
    this.refused = !token && !!account;
    if (this.refused) throw new SignInRefused("The app's jwt callback returned null.");
    if (!token) return null;

    const updated = pack(token, grant, profile);
    this.userId = profile.sub;
    this.cookieUnchanged = !account && sameEntries(updated, stored);
    return updated;
  }

  /** The grant to keep, refreshed if that is due and safe, or `null` if the session has ended. */
  async #check(stored: Grant | undefined): Promise<Grant | null> {
    if (!stored) return null;
    const { provider } = this.#context;
    const { savesCookie, check } = this.#options;
    let grant = stored;
    try {
      if (savesCookie && Date.now() >= grant.refreshAt) {
        const tokens = await provider.refresh(grant.refreshToken);
        if (!tokens) return null;
        grant = this.#grantOf(tokens);
      }
      if (!check) return grant;
      // The refresh token outlives the access token, so an idle session can be checked too.
      const live = await check(grant.refreshToken);
      if (!live) return null;
      this.live = live;
    } catch (error) {
      if (!(error instanceof ProviderUnavailableError)) throw error;
      this.outage = error;
    }
    return grant;
  }

  async #session(params: Params<"session">) {
    const grant = storedGrant(params.token);
    if (!this.live || !grant) return { user: undefined, expires: params.session.expires };

    const token = unpack(params.token, profileOf(grant, this.live));
    const { sub: id, roles = [], metadata = {} } = this.live;
    const identity = { id, roles, metadata };
    const facts = {
      authentication: authenticationOf({ ...this.live }),
      accountUrl: this.#context.provider.accountUrl,
    };
    const user = { ...params.session.user, name: token.name, email: token.email, ...identity };
    const offered = { ...params, token, session: { ...params.session, user, ...facts } };

    const appCallback = this.#context.authjs.callbacks?.session;
    const ask = () => appCallback?.(offered as Params<"session"> & { session: AnteroomSession });
    const session = (await this.#keepingSession(ask, undefined)) ?? offered.session;
    // The guards rely on these, whatever the app's callback kept.
    return { ...session, user: { ...session.user, ...identity }, ...facts };
  }

  /** Losing the session would start a sign-in that ends in the same error, round and round. */
  async #keepingSession<T>(appCallback: () => T | PromiseLike<T>, meanwhile: T): Promise<T> {
    try {
      return await appCallback();
    } catch (error) {
      this.outage = error instanceof Error ? error : new Error(String(error));
      return meanwhile;
    }
  }

  #grantOf(tokens: Tokens): Grant {
    return grantOf(tokens, this.#context.authjs.session?.maxAge);
  }
}

function providerEntry(context: Context) {
  const callback = stableCallback(context);
  return {
    id: PROVIDER_ID,
    name: "Anteroom",
    type: "oidc" as const,
    ...context.provider.credentials(),
    ...(callback && {
      authorization: { params: { redirect_uri: callback } },
      [customFetch]: redeemingAt(callback),
    }),
  };
}

/** Auth.js's own rule for where a sign-in may end, with Next's `basePath`. */
function keepInsideApp({ url, baseUrl }: Params<"redirect">): string {
  const own = url.startsWith("/") || new URL(url).origin === baseUrl;
  if (!own) return baseUrl + withBasePath("/");
  const fragment = /#.*/.exec(url)?.[0] ?? "";
  return baseUrl + pathOf(insideApp(url)) + fragment;
}

function sameEntries(left: JWT, right: JWT): boolean {
  const keys = Object.keys({ ...left, ...right });
  return keys.every((key) => JSON.stringify(left[key]) === JSON.stringify(right[key]));
}
