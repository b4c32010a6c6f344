/**
 * A sign-in that the app refused. Anteroom still has that account's session and would answer with it
 * at once, so until a sign-in succeeds each one starts at the choice of an account.
 */
import type { NextRequest } from "next/server";
import type { Context } from "./config.js";
import { noticePage } from "./notice.js";
import { withBasePath } from "./paths.js";

const COOKIE = "anteroom.refused";

type Jar = Pick<NextRequest["cookies"], "has">;

export function noteRefusal(jar: Jar, response: Response, refused: boolean): Response {
  if (refused === jar.has(COOKIE)) return response;
  const copy = new Response(response.body, response);
  const value = refused ? "1" : "; Max-Age=0";
  copy.headers.append("set-cookie", `${COOKIE}=${value}; Path=/; HttpOnly; SameSite=Lax`);
  return copy;
}

export function paramsAfterRefusal(jar: Jar): Record<string, string> {
  return jar.has(COOKIE) ? { prompt: "select_account" } : {};
}

/** In place of Auth.js's, where the app has none of its own. */
export function errorPage({ authPath }: Context, { nextUrl }: NextRequest): Response {
  const address = withBasePath(`${authPath}/restart`);
  if (nextUrl.searchParams.get("error") === "AccessDenied") {
    const text = "The app did not let in the account that you signed in with.";
    const link = { label: "Choose another account", address };
    return noticePage({ title: "This account has no access", text, link }, 403);
  }
  const text = "Check that this site may set cookies. If it may, the app's log has the cause.";
  const link = { label: "Try again", address };
  return noticePage({ title: "Sign-in did not finish", text, link }, 500);
}
