/** The wall before every private path, and the one place before a page that can save a cookie. */
import { NextRequest, NextResponse } from "next/server";
import type { Check } from "./authjs-call.js";
import { keepFromCaches } from "./caching.js";
import type { Context } from "./config.js";
import { inDevelopment, outageResponse, report, SetupError, unlessUnavailable } from "./errors.js";
import { isOwnRoute } from "./handlers.js";
import { leaveAnswer, PATH_HEADER, TICKET_HEADER } from "./handover.js";
import { BUILD_FILES, isForAsset, newMark, pageOf } from "./proxy-parts.js";
import { renewSession, usualCheck, type Cookie, type Renewal } from "./session.js";
import { turnAway } from "./turn-away.js";

export function createProxy(context: Context) {
  return (request: NextRequest): Promise<Response> =>
    unlessUnavailable(request, () => proxy(context, request));
}

async function proxy(context: Context, request: NextRequest): Promise<Response> {
  const { pathname } = request.nextUrl;
  if (isOwnRoute(context, pathname) || BUILD_FILES.test(pathname)) return NextResponse.next();
  const isPublic = isAuthjsPage(context, pathname) || context.isListed(pathname);

  let ticket: string | undefined;
  const check: Check = async (token) => {
    const answer = await usualCheck(context, pageOf(request))(token);
    if (answer) ticket = leaveAnswer(token, answer);
    return answer;
  };
  // With nothing to decide here, asking Anteroom is left to the pages that have a guard.
  const decides = !isPublic || !!context.authjs.callbacks?.authorized;
  const renewal = await renewSession(context, request, decides ? check : undefined);
  const { outage, userId } = renewal;
  // The page would say the same a second time.
  if (outage instanceof SetupError && inDevelopment() && renewal.cookies.length === 0) throw outage;
  if (outage) report(outage.message);

  const cookies = [...renewal.cookies, ...newMark(request, userId)];
  const answer = await answerInstead(context, request, renewal, isPublic);
  const isFinal = !!answer && !leadsToPage(answer);
  const response = isFinal
    ? new NextResponse(answer.body, answer)
    : passOn(request, renewal.cookies, ticket, answer);
  // Set this way, they survive a server action that sets cookies of its own.
  for (const cookie of cookies) response.cookies.set(cookie);
  // Next.js leaves the header as it is here. A public path can read the session too.
  if (!isPublic || userId || cookies.length > 0 || isFinal) {
    keepFromCaches(response.headers, isPublic && isForAsset(request) ? "no-cache" : "no-store");
  }
  return response;
}

/** A refused sign-in ends on these pages, and must not be started again from there. */
function isAuthjsPage({ authjs }: Context, pathname: string): boolean {
  const { signIn, error } = authjs.pages ?? {};
  const bare = (path: string) => path.replace(/\/?(\?.*)?$/, "");
  return [signIn, error].some((page) => page && bare(page) === bare(pathname));
}

/** A refusal, or the app's own response, or nothing. The app's `authorized` callback only narrows. */
async function answerInstead(
  context: Context,
  request: NextRequest,
  { session, outage }: Renewal,
  isPublic: boolean,
): Promise<Response | undefined> {
  const { authorized = () => true } = context.authjs.callbacks ?? {};
  const verdict = await authorized({ request, auth: session });
  const mayPass = isPublic || !!session;
  if (verdict instanceof Response) {
    if (mayPass || !leadsToPage(verdict)) return verdict;
  } else if (mayPass && (verdict || isAuthjsPage(context, request.nextUrl.pathname))) {
    return undefined;
  }
  if (outage) return outageResponse(outage, request);
  // Signing in again would come straight back here.
  if (session) return new Response("Forbidden", { status: 403 });
  return turnAway(context, request, pageOf(request));
}

/** Whether it is a `NextResponse.next()` or a rewrite. */
function leadsToPage({ headers }: Response): boolean {
  return headers.has("x-middleware-next") || headers.has("x-middleware-rewrite");
}

/** Lets the request through as the app asked, holding the cookie that the browser is about to have. */
function passOn(
  request: NextRequest,
  cookies: Cookie[],
  ticket = "",
  own?: Response,
): NextResponse {
  const forwarded = new NextRequest(request.url, { headers: forwardedBy(own) ?? request.headers });
  for (const { name, value } of cookies) {
    if (value) forwarded.cookies.set(name, value);
    else forwarded.cookies.delete(name);
  }
  const { headers } = forwarded;
  headers.set(PATH_HEADER, pageOf(request));
  if (ticket) headers.set(TICKET_HEADER, ticket);
  else headers.delete(TICKET_HEADER);

  const init = { request: { headers }, headers: own?.headers, status: own?.status };
  const rewrite = own?.headers.get("x-middleware-rewrite");
  return rewrite ? NextResponse.rewrite(rewrite, init) : NextResponse.next(init);
}

/** The request's headers as the app's `NextResponse` has changed them, if it has. */
function forwardedBy(own?: Response): Headers | undefined {
  const names = own?.headers.get("x-middleware-override-headers")?.split(",");
  const valueOf = (name: string) => own?.headers.get(`x-middleware-request-${name}`) ?? "";
  return (
    names &&
    new Headers(names.filter(Boolean).map((name): [string, string] => [name, valueOf(name)]))
  );
}
