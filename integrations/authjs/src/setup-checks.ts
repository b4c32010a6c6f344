/** Under `next dev`, finds a wrong set-up before Auth.js or Anteroom trips over it. */
import type { Base } from "./base.js";
import { inDevelopment, report, SetupError } from "./errors.js";
import { PATH_HEADER } from "./handover.js";
import { DEFAULT_AUTH_PATH, nextBasePath, withBasePath } from "./paths.js";
import { callbackAddress, isPreview } from "./relay.js";
import { appOrigin, authUrl, openedAt } from "./settings.js";

/** One call to Anteroom tries the issuer, the secret and the callback address. */
export async function checkSignInSetup(context: Base, headers: Headers) {
  if (!inDevelopment()) return;
  const { provider } = context;
  const opened = openedAt(headers);
  const origin = appOrigin(headers);
  const callback = callbackAddress(context, headers);
  if (!(await provider.acceptsCallback(callback))) {
    const { clientId } = provider.credentials();
    throw new SetupError(
      `${callback} is not registered for the client "${clientId}". If the app is not at ` +
        `${origin}, correct AUTH_URL. Otherwise ${registering(clientId, origin)}.`,
    );
  }
  // Behind a tunnel this may be as it should be, so it stops nothing.
  if (new URL(opened).host !== new URL(origin).host) {
    report(
      `The app was opened at ${opened}, but AUTH_URL ends each sign-in at ${origin}. Open it ` +
        `there, or correct AUTH_URL and ${registering(provider.credentials().clientId, opened)}.`,
    );
  }
}

function registering(clientId: string, origin: string): string {
  const command = clientId === "dev" ? "dev" : `client update ${clientId}`;
  return `run \`anteroom ${command} --nextjs ${origin}${nextBasePath()}\``;
}

/** Before the cookie goes: after that, the page would start a sign-in and hide the message. */
export async function checkSignOutSetup(context: Base, headers: Headers) {
  if (!inDevelopment() || isPreview(context, headers)) return;
  const { provider, signedOutPath } = context;
  const address = new URL(withBasePath(signedOutPath), authUrl() ?? openedAt(headers)).href;
  // An outage must not keep the cookie from being deleted.
  if (await provider.acceptsReturnAfterLogout(address).catch(() => true)) return;
  const { clientId } = provider.credentials();
  const flag = `--post-logout-redirect-uri ${address}`;
  // Each start of `anteroom dev` puts its own client back as it was.
  const cure =
    clientId === "dev"
      ? `make a client of your own: \`anteroom client add ID --nextjs APP_URL ${flag}\``
      : `replace the client's list: \`anteroom client update ${clientId} ${flag}\``;
  throw new SetupError(
    `${address} is not a post-logout address of the client "${clientId}". Change ` +
      `anteroom.signedOutPath, or ${cure}.`,
  );
}

/** An app may really keep its routes there, so this stops nothing. */
export function checkAuthPath({ isAuthPathChosen, authPath }: Base): void {
  if (!inDevelopment() || isAuthPathChosen || authPath === DEFAULT_AUTH_PATH) return;
  report(
    `AUTH_URL sends a sign-in to ${withBasePath(authPath)}, and not to ` +
      `${withBasePath(DEFAULT_AUTH_PATH)}. If that is a 404, register the app with no other path ` +
      "than the basePath in next.config, and correct AUTH_URL. If the routes are there, give " +
      "Anteroom() that path as its basePath.",
  );
}

/** The guards are safe without the proxy, so this stops nothing. */
export function checkProxyRan(headers: Headers): void {
  if (!inDevelopment() || headers.has(PATH_HEADER)) return;
  report(
    "The proxy did not run for this request, so only its guards protect it, and the session is " +
      'not kept fresh. Put proxy.ts beside the app folder, with `export { proxy } from "@/auth"` ' +
      "and a matcher that covers this path. `npx anteroom-authjs init` writes it.",
  );
}
