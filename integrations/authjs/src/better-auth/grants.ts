/** Each of Better Auth's sessions has one grant from Anteroom, sealed in its row, and lasts no longer. */
import type { GenericEndpointContext } from "better-auth";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import type { Base } from "../base.js";
import { grantOf, type Grant } from "../grant.js";
import { isSlug } from "../organization.js";
import type { ActiveToken } from "../provider-client.js";

export type Call = GenericEndpointContext;

export const FIELD = "anteroomGrant";
/** How a guard passes its `Question` through `getSession`. A browser that sends it learns only of its own user. */
export const QUESTION_HEADER = "x-anteroom-question";

/** From the cookie, or as Better Auth's bearer plugin takes it. */
export async function sessionTokens(call: Call): Promise<string[]> {
  const { authCookies, secret } = call.context;
  const cookie = await call.getSignedCookie(authCookies.sessionToken.name, secret);
  const bearer = /^bearer\s+([^.\s]+)/i.exec(call.headers?.get("authorization") ?? "")?.[1];
  return [bearer, cookie].flatMap((token) => (token ? [token] : []));
}

export async function saveGrant({ context }: Call, token: string, grant: Grant): Promise<void> {
  const sealed = await symmetricEncrypt({ key: context.secretConfig, data: JSON.stringify(grant) });
  await context.internalAdapter.updateSession(token, { [FIELD]: sealed });
}

export async function readGrant({ context }: Call, token: string): Promise<Grant | undefined> {
  const where = [{ field: "token", value: token }];
  const row = await context.adapter.findOne<{ [FIELD]?: string }>({ model: "session", where });
  if (!row?.[FIELD]) return undefined;
  const opening = symmetricDecrypt({ key: context.secretConfig, data: row[FIELD] });
  return opening.then(
    (text) => JSON.parse(text) as Grant,
    () => undefined,
  );
}

/** What Anteroom says of the session. One that has ended there, or never began there, is deleted. */
export async function check(
  { provider }: Base,
  call: Call,
  token: string,
): Promise<ActiveToken | null> {
  let grant = await readGrant(call, token);
  if (grant && Date.now() >= grant.refreshAt) {
    const tokens = await provider.refresh(grant.refreshToken);
    grant = tokens ? grantOf(tokens) : undefined;
    if (grant) await saveGrant(call, token, grant);
  }
  const asked = new URLSearchParams(call.headers?.get(QUESTION_HEADER) ?? "");
  const question = {
    organization: [asked.get("organization")].find(isSlug),
    list: asked.get("list") === "true",
  };
  const live = grant ? await provider.introspect(grant.refreshToken, 0, question) : null;
  if (!live) await call.context.internalAdapter.deleteSession(token);
  return live;
}
