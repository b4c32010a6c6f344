/** Auth.js's routes, with the restart and approval routes added and several of them wrapped. */
import { NextRequest } from "next/server";
import { approvalCallback, resume } from "./approval/routes.js";
import { AuthjsCall } from "./authjs-call.js";
import { unshared } from "./caching.js";
import { PROVIDER_ID } from "./base.js";
import type { Context } from "./config.js";
import { SetupError, unlessUnavailable } from "./errors.js";
import { withBasePath, withoutBasePath } from "./paths.js";
import { errorPage } from "./refused.js";
import { relay } from "./relay.js";
import { currentSession, sessionEndpoint } from "./session.js";
import { callback, restart, signInEndpoint } from "./sign-in.js";
import { signOutEndpoint } from "./sign-out.js";

/** By name, since a route of the app's own in the same folder is private like any other. */
const OWN_ROUTES = new Set([
  ...["session", "csrf", "providers", "signin", "signout", "error", "restart", "approval"],
  ...[`signin/${PROVIDER_ID}`, `callback/${PROVIDER_ID}`],
]);

export function isOwnRoute({ authPath }: Context, pathname: string): boolean {
  const action = pathname.slice(authPath.length + 1).replace(/\/$/, "");
  return pathname.startsWith(`${authPath}/`) && OWN_ROUTES.has(action);
}

export function routeHandlers(context: Context) {
  const route = (method: "GET" | "POST") => (request: NextRequest) =>
    unlessUnavailable(request, async () => unshared(await dispatch(context, method, request)));
  return { GET: route("GET"), POST: route("POST") };
}

async function dispatch(context: Context, method: "GET" | "POST", received: NextRequest) {
  const url = new URL(received.url);
  const action = actionOf(context, url.pathname);
  // Next.js takes its `basePath` off, and Auth.js needs it to build its addresses.
  url.pathname = withBasePath(`${context.authPath}/${action}`);
  const request = url.href === received.url ? received : new NextRequest(url, received);

  if (action === "error" && !context.authjs.pages?.error) return errorPage(context, request);
  switch (`${method} ${action}`) {
    case "GET restart":
      return restart(context, request);
    case `GET callback/${PROVIDER_ID}`:
      return (
        (await relay(context, request)) ??
        (await approvalCallback(context, request)) ??
        callback(context, request)
      );
    case `POST signin/${PROVIDER_ID}`:
      return signInEndpoint(context, request);
    case "POST approval":
      return resume(
        context,
        request,
        async () => (await currentSession(context, { isOwnRoute: true }))?.user.id,
      );
    case "GET session":
    case "POST session":
      return sessionEndpoint(context, request);
    case "POST signout":
      return signOutEndpoint(context, request);
    default:
      return new AuthjsCall(context).authjs.handlers[method](request);
  }
}

/** Like Auth.js, this ignores empty segments. */
function actionOf({ authPath }: Context, pathname: string): string {
  const path = [pathname, withoutBasePath(pathname)].find((path) => path.startsWith(authPath));
  if (path) return path.slice(authPath.length).split("/").filter(Boolean).join("/");
  throw new SetupError(
    `The sign-in routes are expected at ${withBasePath(authPath)}, but this one is ` +
      `${withBasePath(pathname)}. Make the path in AUTH_URL agree with Next's basePath and the route.`,
  );
}
