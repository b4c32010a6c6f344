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
import { checkDemand, satisfies, type StepUp } from "./step-up.js";
import { routeGuard } from "./with-session.js";

export function sessionGuards<Session extends LiveSession>(
  context: Base,
  sessions: Sessions<Session>,
) {
  // The components of one render share one check.
  const auth = cache(() => sessions.read());

  async function sendToSignIn(stepUp?: StepUp): Promise<never> {
    const page = (await headers()).get(PATH_HEADER) ?? withBasePath(context.signedInPath);
    if (stepUp && hasCancelMark(page)) redirect(wayOut(context, page));
    redirect(restartPath(context, { returnTo: page, stepUp }));
  }

  const requireSession = async () => (await auth()) ?? sendToSignIn();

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
    requireApproval: approvalGuard(context, sessions, requireSession),

    /** Wraps a route handler so that it needs a session, and answers 401 or 403 as JSON. */
    withSession: routeGuard(context, sessions),
  };
}
