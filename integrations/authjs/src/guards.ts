/** Guards for pages and server actions. Each returns the session or does not return. */
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { approvalGuard } from "./approval/guard.js";
import { hasCancelMark, wayOut } from "./cancel.js";
import type { Base, Sessions } from "./base.js";
import { PATH_HEADER } from "./handover.js";
import { withBasePath } from "./paths.js";
import type { LiveSession } from "./session-type.js";
import { restartPath } from "./restart-path.js";
import {
  answers,
  checkOrganizationDemand,
  isSlug,
  meets,
  organizationOf,
  type ListedOrganization,
  type OrganizationDemand,
} from "./organization.js";
import { checkDemand, parseLevel, satisfies, type StepUp } from "./step-up.js";
import { routeGuard } from "./with-session.js";

export function sessionGuards<Session extends LiveSession>(
  context: Base,
  sessions: Sessions<Session>,
) {
  // The components of one render share one check.
  const auth = cache(() => sessions.read());

  async function sendToSignIn(stepUp?: StepUp, ifCancelled?: string): Promise<never> {
    const page = (await headers()).get(PATH_HEADER) ?? withBasePath(context.signedInPath);
    if (stepUp && hasCancelMark(page)) redirect(ifCancelled ?? wayOut(context, page));
    redirect(restartPath(context, { returnTo: page, stepUp }));
  }

  const requireSession = async () => (await auth()) ?? sendToSignIn();

  const ask = cache(async (organization?: string, list?: boolean) => {
    const session = await sessions.read({ question: { organization, list } });
    return (session && answers.get(session)) ?? sendToSignIn();
  });

  const requireOrganization = async (slug: string, demand: OrganizationDemand = {}) => {
    checkOrganizationDemand(demand);
    const session = await requireSession();
    if (!isSlug(slug)) notFound();
    const first = answers.get(session);
    const answer = first?.named === slug ? first : await ask(slug);
    const level = parseLevel(answer.org_required_acr);
    if (level) {
      // Many apps' first page leads on to a firm, so by default a cancelled proof must not go there.
      const hasWayOut = context.cancelledPath !== context.signedInPath;
      return sendToSignIn({ level }, hasWayOut ? undefined : context.provider.organizationsUrl);
    }
    const own = organizationOf(answer);
    if (own?.slug !== slug || !meets(own, demand)) notFound();
    /** Where its admins manage it, and a member leaves. */
    const settingsUrl = `${context.provider.organizationsUrl}/${slug}`;
    return { ...session, organization: { ...own, settingsUrl } };
  };

  return {
    /**
     * The session if Anteroom says that it is still live, else `null`.
     * @throws ProviderUnavailableError when Anteroom cannot say.
     */
    auth,

    /** Sends a visitor without a live session to sign in, and back to this page afterwards. */
    requireSession,

    /** Like `requireSession`, and answers 404 to a user who lacks the role. */
    requireRole: async (role: string): Promise<Session> => {
      const session = await requireSession();
      return session.user.roles.includes(role) ? session : notFound();
    },

    /**
     * Like `requireSession`, for the organization that the page's address names. It answers 404 to
     * anyone who is no member or lacks what is demanded, and sends a member whose sign-in falls short
     * of the organization's policy to prove more.
     */
    requireOrganization,

    /** The user's organizations by name, for a switcher. It costs a call of its own. */
    listOrganizations: async (): Promise<ListedOrganization[]> => {
      const { organizations = [] } = await ask(undefined, true);
      return organizations.map((one) => ({ ...one, href: context.pageOfOrganization(one.slug) }));
    },

    /**
     * Has Anteroom ask for whatever the session lacks of the demand. It always asks afresh.
     * A user who cancels comes back with `?step_up=cancelled`.
     */
    requireStepUp: async (demand: StepUp): Promise<Session> => {
      checkDemand(demand);
      const session = await sessions.read({ afresh: true });
      return session && satisfies(session.authentication, demand) ? session : sendToSignIn(demand);
    },

    /**
     * For server actions. Returns once the user has approved exactly this, and spends the approval.
     * Until then it sends them to Anteroom. Given the action's form, `<ResumeApproval />` sends it again.
     */
    requireApproval: approvalGuard(context, sessions, { requireSession, requireOrganization }),

    /** Wraps a route handler so that it needs a session, and answers 401 or 403 as JSON. */
    withSession: routeGuard(context, sessions),
  };
}
