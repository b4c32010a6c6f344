/** An `Anteroom()` instance beside a scripted provider, and requests for it. */
import type { TestContext } from "node:test";
import { decode, encode } from "next-auth/jwt";
import { NextRequest } from "next/server";
import { Anteroom, type AnteroomConfig, type AnteroomOptions } from "../src/index.js";
import { idToken, scriptedProvider } from "./scripted-provider.js";

export const COOKIE = "authjs.session-token";
export const SECRET = "a-secret-that-only-these-tests-use";
const sealing = { secret: SECRET, salt: COOKIE };

export type Changes = Omit<AnteroomConfig, "anteroom"> & { anteroom?: Partial<AnteroomOptions> };

export async function setUp(t: TestContext, config: Changes = {}) {
  const provider = await scriptedProvider(t);
  // Outages are logged, and these tests cause many.
  t.mock.method(console, "error", () => undefined);
  const app = Anteroom({
    secret: SECRET,
    trustHost: true,
    logger: { error: () => undefined },
    ...config,
    anteroom: {
      publicPaths: ["/"],
      issuer: provider.issuer,
      clientId: "app",
      clientSecret: "s",
      ...config.anteroom,
    },
  });
  return { app, ...provider };
}

export async function sessionCookie({ refreshDue = false, name = COOKIE } = {}): Promise<string> {
  const refreshAt = Date.now() + (refreshDue ? -1 : 900_000);
  const anteroom = { refreshToken: "refresh-1", idToken: idToken(), refreshAt };
  return `${name}=${await encode({ secret: SECRET, salt: name, token: { sub: "user-1", anteroom } })}`;
}

export function request(
  path: string,
  cookie = "",
  headers: Record<string, string> = {},
  method = "GET",
): NextRequest {
  return new NextRequest(`http://app.localhost${path}`, {
    method,
    headers: { cookie, accept: "*/*", ...headers },
  });
}

export function setCookie(response: Response): string | undefined {
  return response.headers.getSetCookie().find((line) => line.startsWith(`${COOKIE}=`));
}

export function openCookie(line: string | null | undefined) {
  return decode({ ...sealing, token: line?.split(";")[0]?.slice(COOKIE.length + 1) });
}
