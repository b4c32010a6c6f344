/** Bearer tokens at a route handler (RFC 6750). */

/** The length limit keeps junk from reaching Anteroom as an oversized request. */
const BEARER = /^Bearer +([\w.~+/=-]{1,8192})$/i;

export function bearerToken(request: Request): string | undefined {
  return BEARER.exec(request.headers.get("authorization") ?? "")?.[1];
}

const STATUS = { unauthorized: 401, invalid_token: 401, insufficient_scope: 403 };

/** A request without a token gets no error in its challenge (§3.1). */
export function refusal(error: keyof typeof STATUS, more: Record<string, string> = {}): Response {
  const members = Object.entries(error === "unauthorized" ? more : { error, ...more });
  const challenge = `Bearer ${members.map(([name, value]) => `${name}="${value}"`).join(", ")}`;
  const headers = { "www-authenticate": challenge.trim() };
  return Response.json({ error }, { status: STATUS[error], headers });
}
