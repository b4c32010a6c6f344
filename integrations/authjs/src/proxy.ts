/** The one place before a page where a refreshed cookie can be saved. */
import { NextResponse, type NextRequest } from "next/server";
import type { Check } from "./authjs-call.js";
import { withoutCancelMark } from "./cancel.js";
import type { Context } from "./config.js";
import { inDevelopment, outageResponse, report, SetupError, unlessUnavailable } from "./errors.js";
import { leaveAnswer, PATH_HEADER, TICKET_HEADER } from "./handover.js";
import { withBasePath } from "./paths.js";
import { renewSession, usualCheck, type Cookie } from "./session.js";
import { restartPath } from "./sign-in.js";

export function createProxy(context: Context) {
  return (request: NextRequest): Promise<Response> =>
    unlessUnavailable(request, () => proxy(context, request));
}

async function proxy(context: Context, request: NextRequest): Promise<Response> {
  if (request.nextUrl.pathname.startsWith(`${context.authPath}/`)) return NextResponse.next();

  let ticket: string | undefined;
  const check: Check = async (token) => {
    const answer = await usualCheck(context)(token);
    if (answer) ticket = leaveAnswer(token, answer);
    return answer;
  };
  // With nothing to decide here, asking Anteroom is left to the pages that have a guard.
  const decides = !!context.authjs.callbacks?.authorized;
  const renewal = await renewSession(context, request, decides ? check : undefined);
  const { cookies, outage } = renewal;
  // The page would say the same a second time.
  if (outage instanceof SetupError && inDevelopment() && cookies.length === 0) throw outage;
  if (outage) report(outage.message);

  const response =
    (await appVerdict(context, request, renewal)) ?? passOn(request, cookies, ticket);
  // Set this way, they survive a server action that sets cookies of its own.
  for (const cookie of cookies) response.cookies.set(cookie);
  // A prerendered page may be cached for everyone, and the cookie must not go with it.
  if (cookies.length > 0) response.headers.set("cache-control", "private, no-store");
  return response;
}

/** What the app's `authorized` callback wants sent in place of the page, if anything. */
async function appVerdict(
  context: Context,
  request: NextRequest,
  { session, outage }: Awaited<ReturnType<typeof renewSession>>,
) {
  const { authorized } = context.authjs.callbacks ?? {};
  if (!authorized) return undefined;

  const verdict = await authorized({ request, auth: session });
  if (verdict instanceof Response) return new NextResponse(verdict.body, verdict);
  // A refused sign-in ends on these pages, and must not be started again from there.
  const { signIn, error } = context.authjs.pages ?? {};
  if (verdict || [signIn, error].includes(request.nextUrl.pathname)) return undefined;
  if (outage) {
    const refusal = outageResponse(outage, request);
    return new NextResponse(refusal.body, refusal);
  }
  // Signing in again would come straight back here.
  if (session) return new NextResponse("Forbidden", { status: 403, headers: NO_STORE });
  const path = withBasePath(restartPath(context, { returnTo: pageOf(request) }));
  return NextResponse.redirect(new URL(path, request.url), { headers: NO_STORE });
}

const NO_STORE = { "cache-control": "no-store" };

/** Lets the request through, holding the cookie that the browser is about to have. */
function passOn(request: NextRequest, cookies: Cookie[], ticket = ""): NextResponse {
  for (const { name, value } of cookies) {
    if (value) request.cookies.set(name, value);
    else request.cookies.delete(name);
  }
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, pageOf(request));
  if (ticket) headers.set(TICKET_HEADER, ticket);
  else headers.delete(TICKET_HEADER);
  return NextResponse.next({ request: { headers } });
}

function pageOf({ nextUrl, method }: NextRequest): string {
  const page = withBasePath(nextUrl.pathname) + nextUrl.search;
  // An action on the page that a cancelled step-up came back to is a new try.
  return method === "POST" ? withoutCancelMark(page) : page;
}
