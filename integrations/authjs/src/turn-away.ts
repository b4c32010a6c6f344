/** What the proxy answers to a request for a private path that has no session. */
import type { NextRequest } from "next/server";
import type { Base } from "./base.js";
import { inDevelopment, report } from "./errors.js";
import { noticePage, wantsHtml } from "./notice.js";
import { withBasePath } from "./paths.js";
import { restartPath, signInAddress } from "./restart-path.js";

export function turnAway(context: Base, request: NextRequest, returnTo: string): Response {
  const signIn = withBasePath(restartPath(context, { returnTo }));
  if (isForPage(request)) return Response.redirect(new URL(signIn, request.url), 307);

  if (request.headers.has("next-action")) {
    // Next's router follows this whatever the status, so the user is not left on an error page.
    const headers = { "x-action-redirect": `${signIn};push` };
    return Response.json({ error: "unauthorized" }, { status: 401, headers });
  }
  if (wantsHtml(request)) {
    const text = request.method === "GET" ? "Sign in to see this." : "Nothing was sent or saved.";
    const link = { label: "Sign in", address: signIn };
    return noticePage({ title: "You are signed out", text, link }, 401);
  }
  const body = { error: "unauthorized", error_description: adviceOn(request) };
  return Response.json({ ...body, sign_in: signInAddress(context, request) }, { status: 401 });
}

/** The proxy cannot see the app's routes, so it goes by the address and by who asks. */
function isForPage({ method, nextUrl, headers }: NextRequest): boolean {
  if (!["GET", "HEAD"].includes(method) || /^\/(api|\.well-known)(\/|$)/.test(nextUrl.pathname)) {
    return false;
  }
  // Next's router. Its other headers are hidden from the proxy, and after a 401 it loads the page.
  if (headers.has("next-url")) return true;
  const destination = headers.get("sec-fetch-dest");
  if (destination) return ["document", "iframe"].includes(destination);
  return !headers.has("authorization") && /text\/html|^\*\/\*$/.test(headers.get("accept") ?? "");
}

function adviceOn({ nextUrl: { pathname }, headers }: NextRequest): string | undefined {
  if (!inDevelopment()) return undefined;
  const advice =
    `${pathname} is not in anteroom.publicPaths, so the proxy refused a request with no session. ` +
    "If it is for webhooks, API keys or agents, or is a file in public/, add it to that list in auth.ts.";
  // Neither a page's own fetch after a sign-out nor a browser's guess at an icon is a mistake.
  const isOwnFetch = headers.get("sec-fetch-dest") === "empty" && !headers.has("authorization");
  if (!isOwnFetch && pathname !== "/favicon.ico") report(advice);
  return advice;
}
