/** Reading the session, with and without the right to refresh it. */
import { NextRequest, NextResponse } from "next/server";
import { AuthjsCall, type Check } from "./authjs-call.js";
import type { Context } from "./config.js";
import { outageResponse } from "./errors.js";
import { PATH_HEADER, takeAnswer } from "./handover.js";
import { answers } from "./organization.js";
import type { Question } from "./provider-client.js";
import { withBasePath } from "./paths.js";
import { realRequestHeaders } from "./request-headers.js";
import type { AnteroomSession } from "./session-type.js";
import { checkProxyRan } from "./setup-checks.js";

export type Cookie = ReturnType<NextResponse["cookies"]["getAll"]>[number];

/** Asks Anteroom, or the cache if the app has turned it on. */
export function usualCheck(
  { provider, cacheSeconds, organizationAt }: Context,
  page: string | null = null,
): Check {
  return (token) =>
    provider.introspect(token, cacheSeconds, { organization: organizationAt(page) });
}

interface Reading {
  afresh?: boolean;
  isOwnRoute?: boolean;
  question?: Question;
}

/** For server components, actions and route handlers, where Auth.js drops the cookie it writes. */
export async function currentSession(
  context: Context,
  { afresh = false, isOwnRoute = false, question }: Reading = {},
): Promise<AnteroomSession | null> {
  const requestHeaders = await realRequestHeaders();
  const usual = usualCheck(context, requestHeaders.get(PATH_HEADER));
  const check: Check = async (token) =>
    afresh || question
      ? context.provider.introspect(token, 0, question)
      : (takeAnswer(requestHeaders, token) ?? usual(token));
  const call = new AuthjsCall(context, { check });
  if (!isOwnRoute) checkProxyRan(requestHeaders);
  const session = await call.authjs.auth();
  if (call.outage) throw call.outage;
  if (session && call.live) answers.set(session, call.live);
  return session as AnteroomSession | null;
}

/** Auth.js's session endpoint, which refreshes when that is due. */
export async function sessionEndpoint(context: Context, request: NextRequest): Promise<Response> {
  const { response, outage } = await callSessionEndpoint(context, request, usualCheck(context));
  return outage ? outageResponse(outage, request, response.headers) : response;
}

export interface Renewal {
  /** `null` too if nothing was checked. */
  session: AnteroomSession | null;
  /** Whose cookie the browser holds after this, checked or not. */
  userId?: string;
  outage?: Error;
  /** The caller has to pass these on. */
  cookies: Cookie[];
}

/** The same for a request to any address. */
export async function renewSession(
  context: Context,
  request: NextRequest,
  check?: Check,
): Promise<Renewal> {
  const url = new URL(withBasePath(`${context.authPath}/session`), request.url);
  const inner = new NextRequest(url, { headers: { cookie: request.headers.get("cookie") ?? "" } });
  const { response, outage, userId } = await callSessionEndpoint(context, inner, check);
  const known = check && !outage && response.ok;
  const session = known ? ((await response.json()) as AnteroomSession | null) : null;
  return { session, userId, outage, cookies: sessionCookies(context, response) };
}

async function callSessionEndpoint(context: Context, request: NextRequest, check?: Check) {
  const call = new AuthjsCall(context, { savesCookie: true, check });
  const response = await call.authjs.handlers[request.method === "POST" ? "POST" : "GET"](request);
  // A slow response that repeated the old cookie would overwrite a newer one in the browser.
  if (call.cookieUnchanged) response.headers.delete("set-cookie");
  return { response, outage: call.outage, userId: call.userId };
}

function sessionCookies({ authjs }: Context, { headers }: Response): Cookie[] {
  const name = authjs.cookies?.sessionToken?.name ?? "authjs.session-token";
  return (
    new NextResponse(null, { headers }).cookies
      .getAll()
      .filter((cookie) => cookie.name.includes(name))
      // Next.js's parser drops the empty value and the zero age that mean "delete"; a date survives it.
      .map((cookie) => (cookie.value ? cookie : { ...cookie, value: "", expires: new Date(0) }))
  );
}
