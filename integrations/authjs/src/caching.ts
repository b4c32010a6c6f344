/** Keeping what is private out of caches. */

/** A copy that no cache keeps, whatever the handler said. */
export function unshared(response: Response): Response {
  const copy = new Response(response.body, response);
  keepFromCaches(copy.headers);
  return copy;
}

/** A CDN prefers the second header where there is one (RFC 9213). */
export function keepFromCaches(headers: Headers, browser = "no-store"): void {
  headers.set("cache-control", `private, ${browser}`);
  headers.set("cdn-cache-control", "no-store");
}
