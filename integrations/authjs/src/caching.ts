/** Keeping what is private out of caches. */

/** A copy that no cache keeps, whatever the handler said. */
export function unshared(response: Response): Response {
  const copy = new Response(response.body, response);
  keepFromCaches(copy.headers);
  return copy;
}

/** A CDN prefers its own header to `Cache-Control`. The proxy can replace a handler's, but not delete it. */
const FOR_CDNS = [
  ...["", "vercel-", "netlify-", "cloudflare-"].map((vendor) => `${vendor}cdn-cache-control`),
  "surrogate-control",
];

export function keepFromCaches(headers: Headers, browser = "no-store"): void {
  headers.set("cache-control", `private, ${browser}`);
  for (const name of FOR_CDNS) headers.set(name, "no-store");
}
