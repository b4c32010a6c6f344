/** Looking at what passes between the browser and the app. */
import type { Cookie, Page } from "@playwright/test";
import type { App } from "./app";

/** Auth.js's session cookie, in as many chunks as it has. */
export async function sessionCookies(page: Page): Promise<Cookie[]> {
  const cookies = await page.context().cookies();
  return cookies.filter(({ name }) => name.startsWith("authjs.session-token"));
}

/** What the app makes of these cookies, asked without a browser that could sign in again. */
export function askApp(app: App, path: string, cookies: Cookie[]): Promise<Response> {
  const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
  return fetch(app.direct + path, { headers: { cookie }, redirect: "manual" });
}

/** A list that grows with each request that this browser makes to the path. */
export function requestsTo(page: Page, path: string): URL[] {
  const seen: URL[] = [];
  page.context().on("request", (request) => {
    const url = new URL(request.url());
    if (url.pathname === path) seen.push(url);
  });
  return seen;
}

export const CALLBACK = "/api/auth/callback/anteroom";
export const AUTHORIZE = "/oauth/authorize";
