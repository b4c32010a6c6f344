/** Starting a sign-in, restarting one, and finishing one with a single retry. */
import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { NextRequest, NextResponse } from "next/server";
import { AuthjsCall } from "./authjs-call.js";
import { userCancelled, withCancelMark, withoutCancelMark } from "./cancel.js";
import { PROVIDER_ID } from "./base.js";
import type { Context } from "./config.js";
import { ProviderUnavailableError } from "./errors.js";
import {
  authorizationParams,
  decodeIntent,
  signInParams,
  type Intent,
  type SignInOptions,
} from "./intent.js";
import { withBasePath, withoutBasePath } from "./paths.js";
import { noteRefusal, paramsAfterRefusal } from "./refused.js";
import { withRelay } from "./relay.js";
import { intentOfRestart } from "./restart-path.js";
import { renewSession } from "./session.js";
import { checkSignInSetup } from "./setup-checks.js";

export async function signIn(context: Context, options: SignInOptions = {}): Promise<never> {
  const { redirectTo = context.signedInPath } = options;
  redirect(await begin(context, { returnTo: withBasePath(redirectTo) }, signInParams(options)));
}

/** The client's `initiate_login_uri` (OpenID Connect Core 4). */
export async function restart(context: Context, request: NextRequest): Promise<Response> {
  const { searchParams } = request.nextUrl;
  const issuer = searchParams.get("iss");
  if (issuer !== null && issuer !== context.provider.credentials().issuer) {
    return new Response("Unknown issuer.", { status: 400 });
  }
  // A prefetch must not replace the PKCE cookie of a sign-in under way. Given this answer,
  // Next.js's router makes a full navigation if it really wants the page.
  if (request.headers.has("rsc")) return new Response("");

  const address = await begin(context, intentOfRestart(context, request.nextUrl));
  // The page that found the session ended could not delete its cookie.
  const renewal = await renewSession(context, request, (token) =>
    context.provider.introspect(token),
  );
  for (const cookie of renewal.cookies) (await cookies()).set(cookie);
  return goTo(address);
}

/** Auth.js's own way to start, which its page and `signIn()` of `next-auth/react` take. */
export async function signInEndpoint(context: Context, request: NextRequest): Promise<Response> {
  const url = new URL(request.url);
  const params = await completed(context, Object.fromEntries(url.searchParams));
  url.search = new URLSearchParams(params).toString();
  return new AuthjsCall(context).authjs.handlers.POST(new NextRequest(url, request));
}

/** A late, repeated or clashing callback fails in Auth.js, yet a fresh round trip would succeed. */
export async function callback(context: Context, request: NextRequest): Promise<Response> {
  const { searchParams } = request.nextUrl;
  const intent = decodeIntent(searchParams.get("state") ?? "");
  if (intent.stepUp && userCancelled(searchParams)) {
    const response = goTo(withCancelMark(intent.returnTo ?? withBasePath(context.cancelledPath)));
    // Or a restart, as after Back, would head for that page again.
    const { name } = pageCookie(context, request.cookies) ?? {};
    if (name) response.cookies.set(name, "", { maxAge: 0, secure: name.startsWith("__") });
    return response;
  }
  const call = new AuthjsCall(context, { stepUp: intent.stepUp });
  const response = await call.authjs.handlers.GET(request);

  // Auth.js reports every failed check as "Configuration". Refusals have other names, and stand.
  const outcome = new URL(response.headers.get("location") ?? "/", request.url).searchParams;
  const stale = outcome.get("error") === "Configuration" && !searchParams.has("error");
  if (intent.retried || !(stale || call.stepUpUnmet)) {
    return noteRefusal(request.cookies, response, call.refused);
  }

  const params = call.stepUpUnmet ? { prompt: "login" } : undefined;
  return goTo(await begin(context, { ...intent, retried: true }, params));
}

function goTo(location: string): NextResponse {
  return new NextResponse(null, { status: 307, headers: { location } });
}

/** Sets Auth.js's cookies for a new attempt and returns the address that it starts at. */
async function begin(context: Context, intent: Intent, params?: Record<string, string>) {
  await checkSignInSetup(context, await headers());
  // Auth.js takes anything else for a fault of its configuration.
  const wanted = /^(\/|https?:\/\/)/.test(intent.returnTo ?? "") ? intent.returnTo : undefined;
  const page = wanted ?? (await interruptedPage(context)) ?? withBasePath(context.signedInPath);
  const returnTo = intent.stepUp ? withoutCancelMark(page) : page;
  const url: unknown = await new AuthjsCall(context).authjs.signIn(
    PROVIDER_ID,
    { redirect: false, redirectTo: returnTo },
    await completed(context, { ...authorizationParams({ ...intent, returnTo }), ...params }),
  );
  // An error page would blame the app's configuration, or the user's cookies.
  if (String(url).endsWith("?error=Configuration")) {
    throw new ProviderUnavailableError("A sign-in could not be started.");
  }
  return String(url);
}

/** With what every authorization request takes, however it was started. */
async function completed(context: Context, params: Record<string, string>) {
  const state = await withRelay(context, await headers(), params.state);
  return { ...paramsAfterRefusal(await cookies()), ...params, ...(state && { state }) };
}

/** The page that this browser's previous attempt was heading for. */
async function interruptedPage(context: Context): Promise<string | undefined> {
  const page = pageCookie(context, await cookies())?.value;
  if (!page || !URL.canParse(page)) return undefined;
  // Auth.js writes the bare origin when it was given no page.
  return withoutBasePath(new URL(page).pathname) === "/" ? undefined : page;
}

function pageCookie({ authjs }: Context, jar: Pick<NextRequest["cookies"], "get">) {
  const name = authjs.cookies?.callbackUrl?.name ?? "authjs.callback-url";
  return jar.get(`__Secure-${name}`) ?? jar.get(name);
}
