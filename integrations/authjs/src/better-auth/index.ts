/** A Better Auth plugin that makes Anteroom the app's one way in. */
import type { BetterAuthPlugin } from "better-auth";
import { APIError, createAuthEndpoint, createAuthMiddleware } from "better-auth/api";
import { deleteSessionCookie } from "better-auth/cookies";
import { NextRequest } from "next/server";
import { approvalCallback, resume } from "../approval/routes.js";
import { pathsOf, PROVIDER_ID, type Base, type BaseOptions } from "../base.js";
import { ProviderUnavailableError, report, SetupError, unlessUnavailable } from "../errors.js";
import { DEFAULT_AUTH_PATH, withBasePath } from "../paths.js";
import { ProviderClient } from "../provider-client.js";
import { intentOfRestart } from "../restart-path.js";
import { credentials } from "../settings.js";
import { authenticationOf } from "../step-up.js";
import { check, FIELD, QUESTION_HEADER, readGrant, sessionTokens, type Call } from "./grants.js";
import { guardsOver, type Auth } from "./guards.js";
import { begin, finish } from "./sign-in.js";

export { ProviderUnavailableError } from "../errors.js";
export type { ListedOrganization, Organization } from "../organization.js";
export type { BetterAuthSession } from "./guards.js";

const CALLBACK = `/callback/${PROVIDER_ID}`;
/** They need no session, or see to it themselves. */
const UNCHECKED = ["/restart", CALLBACK, "/session", "/get-session", "/sign-out"];

export function anteroom(options: BaseOptions) {
  let secret = "";
  const base: Base = {
    ...pathsOf(options),
    provider: new ProviderClient(() => credentials(options, secret)),
    authPath: DEFAULT_AUTH_PATH,
    isAuthPathChosen: true,
    secrets: () => [secret],
    stableRoutes: () => undefined,
  };
  const plugin = {
    id: PROVIDER_ID,
    schema: {
      session: {
        fields: { [FIELD]: { type: "string", required: false, input: false, returned: false } },
      },
    },
    init(context) {
      const { secondaryStorage, session, basePath } = context.options;
      if (!context.options.database || secondaryStorage || session?.cookieCache?.enabled) {
        throw new SetupError(
          "Anteroom's plugin needs Better Auth's sessions in a database, with no cookieCache or secondaryStorage.",
        );
      }
      secret = context.secret;
      base.authPath = basePath?.replace(/\/$/, "") ?? base.authPath;
    },
    endpoints: endpoints(base),
    hooks: hooks(base),
  } satisfies BetterAuthPlugin;
  return {
    ...plugin,
    /** The guards, given what `betterAuth()` returns. */
    guards: (auth: Auth) => guardsOver(base, auth),
  };
}

/** At the addresses that `anteroom client add --nextjs` registers. */
function endpoints(base: Base) {
  const route = <Path extends string>(
    path: Path,
    method: "GET" | "POST",
    answer: (call: Call, request: NextRequest) => Promise<string | Response>,
  ) =>
    createAuthEndpoint(
      path,
      { method, requireRequest: true, metadata: { isAction: false } },
      (call) => {
        const request = new NextRequest(call.request.url, { headers: call.request.headers });
        return unlessUnavailable(request, async () => {
          const next = await answer(call, request);
          if (typeof next === "string") throw call.redirect(next);
          return next;
        });
      },
    );
  return {
    anteroomRestart: route("/restart", "GET", async (_, { nextUrl, headers }) => {
      const issuer = nextUrl.searchParams.get("iss");
      if (issuer !== null && issuer !== base.provider.credentials().issuer)
        return new Response("Unknown issuer.", { status: 400 });
      // Given this answer, Next's router makes a full navigation if it really wants the page.
      return headers.has("rsc")
        ? new Response("")
        : begin(base, headers, intentOfRestart(base, nextUrl));
    }),
    anteroomCallback: route(
      CALLBACK,
      "GET",
      async (call, request) =>
        (await approvalCallback(base, request)) ?? finish(base, call, request),
    ),
    // Where `watchSession` asks.
    anteroomSession: route("/session", "GET", () =>
      Promise.resolve(withBasePath(`${base.authPath}/get-session`)),
    ),
    anteroomApproval: route("/approval", "POST", (call, request) =>
      resume(base, request, async () => {
        const [token = ""] = await sessionTokens(call);
        return (await call.context.internalAdapter.findSession(token))?.user.id;
      }),
    ),
  };
}

function hooks(base: Base) {
  /** An outage ends no session, and lets none through. */
  const checkAll = async (call: Call) => {
    try {
      return await Promise.all(
        (await sessionTokens(call)).map((token) => check(base, call, token)),
      );
    } catch (cause) {
      if (!(cause instanceof ProviderUnavailableError)) throw cause;
      report(cause.message);
      throw Object.assign(
        new APIError("SERVICE_UNAVAILABLE", { message: "Sign-in is unavailable." }),
        { cause },
      );
    }
  };
  const at = (path: string) => (call: { path?: string }) => call.path === path;

  const withLiveClaims = createAuthMiddleware(async (call) => {
    const found = call.context.returned as { user?: object } | null;
    if (!found?.user) return undefined;
    const answers = await checkAll(call);
    const [live] = answers;
    if (!live || answers.some((other) => other?.sub !== live.sub)) {
      deleteSessionCookie(call);
      return call.json(null);
    }
    const { sub: anteroomId, name, email, roles = [], metadata = {} } = live;
    const user = { ...found.user, anteroomId, name, email, roles, metadata };
    return call.json({
      ...found,
      user,
      authentication: authenticationOf({ ...live }),
      accountUrl: base.provider.accountUrl,
      ...(call.headers?.has(QUESTION_HEADER) && { answer: live }),
    });
  });

  /** Or the next guard would sign the user straight back in. */
  const signOutAtAnteroom = createAuthMiddleware(async (call) => {
    const [token = ""] = await sessionTokens(call);
    const grant = await readGrant(call, token);
    await call.context.internalAdapter.deleteSession(token);
    deleteSessionCookie(call);
    try {
      if (grant) await base.provider.revoke(grant.refreshToken);
      const hasEnded = grant && (await base.provider.endSession(grant.idToken));
      const onward = hasEnded ? {} : { redirect: true, url: await base.provider.endSessionUrl() };
      return await call.json({ success: true, ...onward });
    } catch (cause) {
      if (!(cause instanceof ProviderUnavailableError)) throw cause;
      throw new APIError("SERVICE_UNAVAILABLE", {
        message: "Anteroom's session could not be ended.",
      });
    }
  });

  return {
    before: [
      {
        matcher: ({ path = "" }: { path?: string }) => !UNCHECKED.includes(path),
        handler: createAuthMiddleware(async (call) => {
          await checkAll(call);
        }),
      },
      { matcher: at("/sign-out"), handler: signOutAtAnteroom },
    ],
    after: [{ matcher: at("/get-session"), handler: withLiveClaims }],
  };
}
