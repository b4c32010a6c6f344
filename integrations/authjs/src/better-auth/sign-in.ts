/** The way to Anteroom and back, which ends in a session of Better Auth's. */
import { setSessionCookie } from "better-auth/cookies";
import { handleOAuthUserInfo } from "better-auth/oauth2";
import { challengeOf } from "../approval/calls.js";
import { newReference, openTrips, randomText } from "../approval/trips.js";
import { PROVIDER_ID, type Base } from "../base.js";
import { userCancelled, withCancelMark, withoutCancelMark } from "../cancel.js";
import { report } from "../errors.js";
import { grantOf } from "../grant.js";
import { readJson, refusalIn } from "../http.js";
import { authorizationParams, decodeIntent, type Intent } from "../intent.js";
import { noticePage } from "../notice.js";
import { insideApp, pathOf, withBasePath } from "../paths.js";
import type { ActiveToken, Tokens } from "../provider-client.js";
import { callbackAddress } from "../relay.js";
import { restartPath } from "../restart-path.js";
import { checkSignInSetup } from "../setup-checks.js";
import { authenticationOf, satisfies } from "../step-up.js";
import { saveGrant, type Call } from "./grants.js";

const TRIP = "trip";

/** Returns the address at Anteroom. */
export async function begin(
  base: Base,
  headers: Headers,
  intent: Intent,
  params: Record<string, string> = {},
): Promise<string> {
  await checkSignInSetup(base, headers);
  const [reference, verifier] = [newReference(), randomText(32)];
  const returnTo =
    intent.returnTo && intent.stepUp ? withoutCancelMark(intent.returnTo) : intent.returnTo;
  const { state = "", ...demands } = authorizationParams({ ...intent, returnTo });
  const url = new URL(await base.provider.endpoint("authorization_endpoint"));
  url.search = new URLSearchParams({
    ...params,
    ...demands,
    client_id: base.provider.credentials().clientId,
    redirect_uri: callbackAddress(base, headers),
    response_type: "code",
    scope: "openid profile email",
    code_challenge: await challengeOf(verifier),
    code_challenge_method: "S256",
    state: `${state}&${TRIP}=${reference}`,
  }).toString();
  await (await openTrips(base)).save(reference, { verifier });
  return url.href;
}

/** Returns where the browser goes next, or a page that says why it stops. */
export async function finish(base: Base, call: Call, request: Request): Promise<string | Response> {
  const answer = new URL(request.url).searchParams;
  const state = answer.get("state") ?? "";
  const intent = decodeIntent(state);
  const page = (usual: string) => pathOf(insideApp(intent.returnTo ?? withBasePath(usual)));
  if (intent.stepUp && userCancelled(answer)) return withCancelMark(page(base.cancelledPath));
  if (answer.has("error")) return stopped(base, "The sign-in was not finished.");

  const tokens = await redeem(
    base,
    answer,
    request.headers,
    new URLSearchParams(state).get(TRIP) ?? "",
  );
  const grant = tokens && grantOf(tokens);
  const live = grant && (await base.provider.introspect(grant.refreshToken));
  const isTooWeak =
    !!live && !!intent.stepUp && !satisfies(authenticationOf({ ...live }), intent.stepUp);
  // A late or repeated callback fails, yet a fresh round trip would succeed.
  if (!grant || !live || isTooWeak) {
    if (intent.retried)
      return stopped(base, "The sign-in could not be checked. This site needs cookies.");
    return begin(
      base,
      request.headers,
      { ...intent, retried: true },
      isTooWeak ? { prompt: "login" } : {},
    );
  }

  const email = live.email ?? "";
  if (!(await prepareAddress(call, live, email))) {
    report(
      `The user ${live.sub} was refused, since Better Auth has an unverified user with their ` +
        "address. If that is the same person, set emailVerified on the row.",
    );
    return stopped(
      base,
      "An older account here has your address, and never confirmed it. Please ask this site's support.",
    );
  }
  const { data } = await handleOAuthUserInfo(call, {
    userInfo: { id: live.sub, name: live.name ?? "", email, emailVerified: true },
    account: { providerId: PROVIDER_ID, accountId: live.sub },
    overrideUserInfo: true,
  });
  if (!data) return stopped(base, "This account cannot be used here.");
  await saveGrant(call, data.session.token, grant);
  await setSessionCookie(call, data);
  return page(base.signedInPath);
}

async function redeem(
  base: Base,
  answer: URLSearchParams,
  headers: Headers,
  reference: string,
): Promise<Tokens | undefined> {
  const trips = await openTrips(base);
  const trip = await trips.read(reference);
  if (!trip || answer.get("iss") !== base.provider.credentials().issuer) return undefined;
  trips.forget(reference);
  const response = await base.provider.post("token_endpoint", {
    grant_type: "authorization_code",
    code: answer.get("code") ?? "",
    code_verifier: trip.verifier,
    redirect_uri: callbackAddress(base, headers),
  });
  return (await refusalIn(response)).error ? undefined : readJson<Tokens>(response);
}

/** Better Auth links by address. False if it will refuse to. */
async function prepareAddress(
  { context }: Call,
  { sub }: ActiveToken,
  email: string,
): Promise<boolean> {
  const users = context.internalAdapter;
  const holder = await users.findUserByEmail(email, { includeAccounts: true });
  const links = holder?.accounts.filter((one) => one.providerId === PROVIDER_ID) ?? [];
  if (!holder || links.some((one) => one.accountId === sub)) return true;
  const { id, emailVerified } = holder.user;
  if (links.length > 0) {
    // Or the new holder of an address would get the account of whoever had it before.
    await users.updateUser(id, {
      email: `${id.toLowerCase()}@moved.invalid`,
      emailVerified: false,
    });
    return true;
  }
  // An import keeps the id, so this is the same account, and Anteroom has proved its address since.
  if (id === sub) await users.updateUser(id, { emailVerified: true });
  return id === sub || emailVerified;
}

function stopped(base: Base, text: string): Response {
  const link = { label: "Sign in", address: withBasePath(restartPath(base, {})) };
  return noticePage({ title: "You are not signed in", text, link }, 400);
}
