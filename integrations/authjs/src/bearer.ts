/** Tokens at a route handler (RFC 6750, and RFC 9449 for those that are bound to a key). */

export type Scheme = "Bearer" | "DPoP";

/** The length limit keeps junk from reaching Anteroom as an oversized request. */
const TOKEN = /^(\w+) +([\w.~+/=-]{1,8192})$/;
const PROOF = /^[\w.-]{1,8192}$/;

export function tokenUnder(scheme: Scheme, request: Request): string | undefined {
  const [, given, token] = TOKEN.exec(request.headers.get("authorization") ?? "") ?? [];
  return given?.toLowerCase() === scheme.toLowerCase() ? token : undefined;
}

/** Two headers arrive joined by a comma, and so are none. */
export function dpopProof(request: Request): string | undefined {
  return PROOF.exec(request.headers.get("dpop") ?? "")?.[0];
}

const STATUS = {
  unauthorized: 401,
  invalid_token: 401,
  invalid_dpop_proof: 401,
  insufficient_scope: 403,
};

/** A request without a token gets no error in its challenge (§3.1). */
export function refusal(
  error: keyof typeof STATUS,
  more: Record<string, string> = {},
  scheme: Scheme = "Bearer",
): Response {
  const members = Object.entries(error === "unauthorized" ? more : { error, ...more });
  const challenge = `${scheme} ${members.map(([name, value]) => `${name}="${value}"`).join(", ")}`;
  const headers = { "www-authenticate": challenge.trim() };
  return Response.json({ error }, { status: STATUS[error], headers });
}
