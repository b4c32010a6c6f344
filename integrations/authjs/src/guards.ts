/** Guards for pages and server actions. Each returns the session or does not return. */
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { hasCancelMark, wayOut } from "./cancel.js";
import type { Context } from "./config.js";
import { PATH_HEADER } from "./handover.js";
import { withBasePath } from "./paths.js";
import type { AnteroomSession } from "./session-type.js";
import { currentSession } from "./session.js";
import { restartPath } from "./sign-in.js";
import { checkDemand, satisfies, type StepUp } from "./step-up.js";

export function sessionGuards(context: Context, auth: () => Promise<AnteroomSession | null>) {
  async function sendToSignIn(stepUp?: StepUp): Promise<never> {
    const page = (await headers()).get(PATH_HEADER) ?? withBasePath(context.signedInPath);
    if (stepUp && hasCancelMark(page)) redirect(wayOut(context, page));
    redirect(restartPath(context, { returnTo: page, stepUp }));
  }

  const requireSession = async () => (await auth()) ?? sendToSignIn();

  return {
    /** Sends a visitor without a live session to sign in, and back to this page afterwards. */
    requireSession,

    /** Like `requireSession`, and answers 404 to a user who lacks the role. */
    requireRole: async (role: string): Promise<AnteroomSession> => {
      const session = await requireSession();
      return session.user.roles.includes(role) ? session : notFound();
    },

    /**
     * Has Anteroom ask for whatever the session lacks of the demand. It always asks afresh.
     * A user who cancels comes back with `?step_up=cancelled`.
     */
    requireStepUp: async (demand: StepUp): Promise<AnteroomSession> => {
      checkDemand(demand);
      const session = await currentSession(context, { afresh: true });
      return session && satisfies(session.authentication, demand) ? session : sendToSignIn(demand);
    },
  };
}
