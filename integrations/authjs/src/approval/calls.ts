/** The three calls to Anteroom that an approval takes. */
import type { Base } from "../base.js";
import { SetupError } from "../errors.js";
import { readJson, refusalIn, unusable } from "../http.js";

export interface Spent {
  approval_id: string;
  approval_factor: "passkey" | "authenticator";
  approval_factor_age: number;
}

/** RFC 7636 §4.2. */
export async function challengeOf(verifier: string): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier));
  return Buffer.from(hash).toString("base64url");
}

/** Returns where the browser goes. */
export async function push(
  { provider }: Base,
  verifier: string,
  params: Record<string, string>,
): Promise<string> {
  const response = await provider.post("pushed_authorization_request_endpoint", {
    response_type: "code",
    scope: "openid",
    code_challenge: await challengeOf(verifier),
    code_challenge_method: "S256",
    ...params,
  });
  const { error, error_description: cause = error } = await refusalIn(response);
  if (error === "invalid_authorization_details") throw new RangeError(`requireApproval: ${cause}.`);
  if (error) throw new SetupError(`Anteroom refused to ask for an approval: ${cause}.`);
  const url = new URL(await provider.endpoint("authorization_endpoint"));
  url.searchParams.set("client_id", provider.credentials().clientId);
  url.searchParams.set(
    "request_uri",
    (await readJson<{ request_uri: string }>(response)).request_uri,
  );
  return url.href;
}

/** Returns the approval's id, unless the code is no good. */
export async function redeem(
  { provider }: Base,
  params: Record<"code" | "code_verifier" | "redirect_uri", string>,
): Promise<string | undefined> {
  const response = await provider.post("token_endpoint", {
    grant_type: "authorization_code",
    ...params,
  });
  if ((await refusalIn(response)).error) return undefined;
  return (await readJson<{ approval_id?: string }>(response)).approval_id;
}

/** Anteroom compares the user and the details, and lets one caller through. */
export async function spend(
  { provider }: Base,
  params: Record<"approval_id" | "sub" | "authorization_details", string> & {
    organization?: string;
  },
): Promise<Spent | undefined> {
  const response = await provider.post("approval_spending_endpoint", params);
  if ((await refusalIn(response)).error) return undefined;
  const spent = await readJson<Spent>(response);
  if (spent.approval_id !== params.approval_id) throw unusable(response);
  return spent;
}
