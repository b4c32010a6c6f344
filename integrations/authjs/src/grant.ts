/** Anteroom's tokens inside Auth.js's encrypted cookie. */
import type { JWT } from "next-auth/jwt";
import type { ActiveToken, Tokens } from "./provider-client.js";

/** The access token is left out: nothing here needs it, and the cookie must stay one chunk. */
export interface Grant {
  refreshToken: string;
  idToken: string;
  /** In milliseconds since 1970. */
  refreshAt: number;
}

export function grantOf(tokens: Tokens, cookieMaxAge = Infinity): Grant {
  const { refresh_token: refreshToken, id_token: idToken, expires_in: lifetime = 0 } = tokens;
  if (!refreshToken || !idToken) throw new Error("Anteroom sent no refresh token or no ID token.");
  // Only a refresh renews the cookie, so a short-lived cookie has to be refreshed sooner.
  const seconds = Math.min(lifetime, cookieMaxAge / 4);
  return { refreshToken, idToken, refreshAt: Date.now() + seconds * 1000 };
}

export function storedGrant(stored: JWT | null | undefined): Grant | undefined {
  return stored?.anteroom as Grant | undefined;
}

interface Profile {
  sub: string;
  name?: string;
  email?: string;
}

/** The token as the app's callbacks see it: with the profile, and without the grant. */
export function unpack(stored: JWT, { sub, name, email }: Profile): JWT {
  const { anteroom, ...token } = stored;
  return { name, email, ...token, sub };
}

/** The token as it is stored. Of the profile it keeps only what the app has changed. */
export function pack({ name, email, ...token }: JWT, grant: Grant, profile: Profile): JWT {
  return {
    ...token,
    ...(name !== profile.name && { name }),
    ...(email !== profile.email && { email }),
    anteroom: grant,
  };
}

/**
 * What Anteroom has just said of the user, or else what the ID token says. That came straight from
 * the token endpoint (OpenID Connect Core 3.1.3.7, step 6).
 */
export function profileOf({ idToken }: Grant, live?: ActiveToken): Profile {
  const payload = Buffer.from(idToken.split(".")[1] ?? "", "base64url").toString();
  const { sub, name, email } = { ...(JSON.parse(payload) as Profile), ...live };
  return { sub, name, email: email?.toLowerCase() };
}
