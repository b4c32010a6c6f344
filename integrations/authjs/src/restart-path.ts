/** The address that begins a sign-in. */
import type { Base } from "./base.js";
import { decodeIntent, encodeIntent, type Intent } from "./intent.js";
import { isSlug } from "./organization.js";
import { insideApp, pathOf, withBasePath } from "./paths.js";
import { checkAuthPath } from "./setup-checks.js";
import type { StepUp } from "./step-up.js";

/** Where to `redirect()` from code that cannot set cookies, as a server component cannot. */
export function restartPath(context: Base, intent: Intent): string {
  checkAuthPath(context);
  return `${context.authPath}/restart?${encodeIntent(intent)}`.replace(/\?$/, "");
}

/** Where a script can send the browser. It comes back to the page that made the call. */
export function signInAddress(context: Base, { headers }: Request, stepUp?: StepUp): string {
  const page = headers.get("referer");
  const returnTo = page ? pathOf(insideApp(page)) : undefined;
  return withBasePath(restartPath(context, { returnTo, stepUp }));
}

/** Anteroom names the organization when it sends someone who has just joined one. */
export function intentOfRestart(
  { pageOfOrganization }: Base,
  { search, searchParams }: Pick<URL, "search" | "searchParams">,
): Intent {
  const [intent, slug] = [decodeIntent(search), searchParams.get("organization")];
  return isSlug(slug)
    ? { ...intent, returnTo: intent.returnTo ?? pageOfOrganization(slug) }
    : intent;
}
