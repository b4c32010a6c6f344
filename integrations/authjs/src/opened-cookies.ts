/**
 * Decrypting the cookie costs more than asking Anteroom, and a browser sends the same one for many
 * minutes. What a cookie says never changes. Whether its session is live is not kept here.
 */
import { decode, type JWT, type JWTDecodeParams } from "next-auth/jwt";
import { storedGrant } from "./grant.js";

const MAX_COOKIES = 2_000;

export class OpenedCookies {
  readonly #contents = new Map<string, JWT>();

  /** Auth.js's `decode`. */
  async open(params: JWTDecodeParams): Promise<JWT | null> {
    const key = JSON.stringify([params.secret, params.salt, params.token]);
    const known = this.#contents.get(key);
    if (known?.exp && Date.now() < known.exp * 1000) return structuredClone(known);

    const content = await decode(params);
    if (content && storedGrant(content)) {
      if (this.#contents.size >= MAX_COOKIES) this.#contents.clear();
      this.#contents.set(key, structuredClone(content));
    }
    return content;
  }
}
