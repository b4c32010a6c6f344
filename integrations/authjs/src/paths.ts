/**
 * Next's `basePath`. The app names its pages without it, and so does `redirect()` in a page or an
 * action. The browser, Auth.js and Anteroom see addresses with it.
 */

export const DEFAULT_AUTH_PATH = "/api/auth";

/** Next.js writes this into the bundle. No public API tells a page or a route handler. */
export function nextBasePath(): string {
  return process.env.__NEXT_ROUTER_BASEPATH ?? "";
}

/** One of the app's paths as the browser sees it. A whole address stays as it is. */
export function withBasePath(path: string): string {
  return path.startsWith("/") ? nextBasePath() + path : path;
}

/** For a path from outside, which may or may not have been written with `basePath`. */
export function withoutBasePath(path: string): string {
  const rest = path.slice(nextBasePath().length);
  if (!path.startsWith(nextBasePath()) || !/^($|[/?#])/.test(rest)) return path;
  return rest.startsWith("/") ? rest : `/${rest}`;
}

/** Any address as a path of this app, to be read or changed and then given to `pathOf`. */
export function insideApp(address: string): URL {
  const nowhere = "http://app.invalid";
  const given = new URL(URL.canParse(address, nowhere) ? address : "/", nowhere);
  const url = new URL(nowhere);
  url.pathname = withBasePath(withoutBasePath(given.pathname));
  url.search = given.search;
  return url;
}

/** With one leading slash, since a browser takes two for the start of another site. */
export function pathOf({ pathname, search }: URL): string {
  return pathname.replace(/^\/+/, "/") + search;
}
