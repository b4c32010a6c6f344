/** Sign-out that reaches Anteroom. */
import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import type { NextRequest } from "next/server";
import { AuthjsCall } from "./authjs-call.js";
import type { Context } from "./config.js";
import { outageResponse, ProviderUnavailableError, report } from "./errors.js";
import type { Grant } from "./grant.js";
import { withBasePath } from "./paths.js";
import { isPreview } from "./relay.js";
import { checkSignOutSetup } from "./setup-checks.js";
import { LEAVING, markCookie, markName } from "./user-mark.js";

/** How long other tabs wait, hidden, for the browser to come back from Anteroom. */
const TRIP_SECONDS = 30;
/** Where the session has ended already, only long enough for this tab to start on its way. */
const NO_TRIP_SECONDS = 1;

export async function signOut(context: Context): Promise<never> {
  await checkSignOutSetup(context, await headers());
  const call = new AuthjsCall(context);
  const options = { redirect: false, redirectTo: withBasePath(context.signedOutPath) };
  const local = (await call.authjs.signOut(options)) as { redirect: string };
  const address = await endSession(context, await headers(), call.signedOut?.grant, local.redirect);
  const wait = isPreview(context, await headers()) ? NO_TRIP_SECONDS : TRIP_SECONDS;
  (await cookies()).set(markCookie(LEAVING, { maxAge: wait }));
  redirect(address);
}

/** Auth.js's sign-out endpoint, which `signOut()` of `next-auth/react` calls. */
export async function signOutEndpoint(context: Context, request: NextRequest): Promise<Response> {
  await checkSignOutSetup(context, request.headers);
  const call = new AuthjsCall(context);
  const response = await call.authjs.handlers.POST(request);
  if (!call.signedOut) return response;

  const [{ headers }, { grant }] = [response, call.signedOut];
  const wantsJson = request.headers.has("x-auth-return-redirect");
  const appUrl = headers.get("location") ?? request.url;
  try {
    const url = await endSession(context, request.headers, grant, appUrl);
    // A script may not go there, and the next guard would then sign the user straight back in.
    if (wantsJson && grant) await context.provider.endSession(grant.idToken);
    headers.set("location", url);
    const wait = wantsJson ? NO_TRIP_SECONDS : TRIP_SECONDS;
    headers.append("set-cookie", `${markName()}=${LEAVING}; Path=/; Max-Age=${wait}; SameSite=Lax`);
    return wantsJson ? Response.json({ url }, { headers }) : response;
  } catch (error) {
    if (!(error instanceof ProviderUnavailableError)) throw error;
    // The app's cookie is deleted even so.
    headers.delete("location");
    return outageResponse(error, request, headers);
  }
}

/** Returns the address at which the browser finishes the job. */
async function endSession(
  context: Context,
  headers: Headers,
  grant: Grant | undefined,
  appUrl: string,
) {
  const { provider, signedOutPath } = context;
  try {
    // Copies of the cookie die now, even if the browser never reaches Anteroom.
    if (grant) await provider.revoke(grant.refreshToken);
  } catch (error) {
    if (!(error instanceof ProviderUnavailableError)) throw error;
    report(error.message);
  }
  const returnTo = new URL(withBasePath(signedOutPath), appUrl).href;
  if (!isPreview(context, headers)) return provider.endSessionUrl(returnTo, grant?.idToken);
  // Anteroom would not send the browser back to a preview, so it goes there only if it has to be asked.
  return grant && (await provider.endSession(grant.idToken)) ? returnTo : provider.endSessionUrl();
}
