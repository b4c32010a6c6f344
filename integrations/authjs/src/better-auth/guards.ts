/** The guards and the proxy, over Better Auth's sessions. */
import type { Session, User } from "better-auth";
import { isAPIError } from "better-auth/api";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { NextResponse, type NextRequest } from "next/server";
import { apiKeyGuard } from "../api-key.js";
import type { Base } from "../base.js";
import { keepFromCaches } from "../caching.js";
import { ProviderUnavailableError, unlessUnavailable } from "../errors.js";
import { sessionGuards } from "../guards.js";
import { PATH_HEADER } from "../handover.js";
import { signInParams, type SignInOptions } from "../intent.js";
import { answers } from "../organization.js";
import type { ActiveToken } from "../provider-client.js";
import { withBasePath } from "../paths.js";
import { BUILD_FILES, isForAsset, newMark, pageOf } from "../proxy-parts.js";
import { realRequestHeaders } from "../request-headers.js";
import type { LiveSession } from "../session-type.js";
import { turnAway } from "../turn-away.js";
import { QUESTION_HEADER } from "./grants.js";
import { begin } from "./sign-in.js";

/** `user.id` is Better Auth's. `user.anteroomId` is the one in Anteroom's admin API and webhooks. */
export type BetterAuthSession = LiveSession & {
  session: Session;
  user: User & { anteroomId: string };
};

/** What `betterAuth()` returns. */
export interface Auth {
  $context: Promise<unknown>;
  api: Record<"getSession" | "signOut", (call: { headers: Headers }) => Promise<unknown>>;
}

export function guardsOver(base: Base, { api, $context }: Auth) {
  async function read(headers: Headers): Promise<BetterAuthSession | null> {
    try {
      return (await api.getSession({ headers })) as BetterAuthSession | null;
    } catch (error) {
      const isOutage = isAPIError(error) && error.cause instanceof ProviderUnavailableError;
      throw isOutage ? error.cause : error;
    }
  }

  const { auth: getSession, ...guards } = sessionGuards<BetterAuthSession>(base, {
    async read({ question } = {}) {
      const asking = new Headers(await realRequestHeaders());
      const { organization = "", list = false } = question ?? {
        organization: base.organizationAt(asking.get(PATH_HEADER)),
      };
      asking.set(
        QUESTION_HEADER,
        new URLSearchParams({ organization, list: String(list) }).toString(),
      );
      const found = (await read(asking)) as (BetterAuthSession & { answer: ActiveToken }) | null;
      if (!found) return null;
      const { answer, ...session } = found;
      answers.set(session, answer);
      return session;
    },
    subjectOf: ({ user }) => user.anteroomId,
  });

  async function proxy(request: NextRequest): Promise<Response> {
    const { pathname } = request.nextUrl;
    if (pathname.startsWith(`${base.authPath}/`) || BUILD_FILES.test(pathname))
      return NextResponse.next();
    const isPublic = base.isListed(pathname);
    // A public page shows in an outage too.
    const reading = read(request.headers);
    const session = await (isPublic ? reading.catch(() => undefined) : reading);
    const headers = new Headers(request.headers);
    headers.set(PATH_HEADER, pageOf(request));
    const refusal = isPublic || session ? undefined : turnAway(base, request, pageOf(request));
    const response = refusal
      ? new NextResponse(refusal.body, refusal)
      : NextResponse.next({ request: { headers } });
    const marks = session === undefined ? [] : newMark(request, session?.user.id);
    for (const cookie of marks) response.cookies.set(cookie);
    if (!isPublic || session !== null || marks.length > 0) {
      keepFromCaches(response.headers, isPublic && isForAsset(request) ? "no-cache" : "no-store");
    }
    return response;
  }

  return {
    ...guards,
    /** The session if Anteroom says that it is still live, else `null`. */
    getSession,
    /** For `proxy.ts` to export. It refuses all but `publicPaths`. */
    proxy: (request: NextRequest) => unlessUnavailable(request, () => proxy(request)),
    /** Wraps a route handler so that it needs a personal API key with the scope. */
    withApiKey: apiKeyGuard(base.provider),

    /** Sends the browser to Anteroom. For server actions. */
    signIn: async (options: SignInOptions = {}): Promise<never> => {
      await $context;
      const intent = { returnTo: withBasePath(options.redirectTo ?? base.signedInPath) };
      redirect(await begin(base, await headers(), intent, signInParams(options)));
    },

    /** Ends the session here and at Anteroom. For server actions. */
    signOut: async (): Promise<never> => {
      const { url } = (await api.signOut({ headers: await headers() })) as { url?: string };
      redirect(url ?? base.signedOutPath);
    },
  };
}
