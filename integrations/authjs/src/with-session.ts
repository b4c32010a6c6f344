/** The guard for a route handler that the app's own pages call. A script cannot follow a sign-in. */
import type { NextRequest } from "next/server";
import { unshared } from "./caching.js";
import type { Base, Sessions } from "./base.js";
import { unlessUnavailable } from "./errors.js";
import type { LiveSession } from "./session-type.js";
import { signInAddress } from "./restart-path.js";
import { checkDemand, satisfies, type StepUp } from "./step-up.js";

export interface SessionDemand extends Partial<StepUp> {
  role?: string;
}

type Handler<Session, Route> = (
  request: NextRequest,
  session: Session,
  route: Route,
) => Response | Promise<Response>;

const STATUS = {
  unauthorized: 401,
  insufficient_role: 403,
  insufficient_level: 403,
  cross_origin: 403,
};

export function routeGuard<Session extends LiveSession>(
  context: Base,
  sessions: Sessions<Session>,
) {
  return <Route>(handler: Handler<Session, Route>, demand: SessionDemand = {}) => {
    const { role, stepUp } = readDemand(demand);

    async function answer(request: NextRequest, route: Route): Promise<Response> {
      const session = await sessions.read({ afresh: !!stepUp });
      if (!session) return refusal("unauthorized", signInAddress(context, request, stepUp));
      if (isForged(request)) return refusal("cross_origin");
      if (role !== undefined && !session.user.roles.includes(role))
        return refusal("insufficient_role");
      if (stepUp && !satisfies(session.authentication, stepUp)) {
        return refusal("insufficient_level", signInAddress(context, request, stepUp));
      }
      return handler(request, session, route);
    }

    return async (request: NextRequest, route: Route): Promise<Response> =>
      unshared(await unlessUnavailable(request, () => answer(request, route)));
  };
}

/** A misspelt or empty demand must not pass for none. */
function readDemand(demand: SessionDemand): { role?: string; stepUp?: StepUp } {
  for (const [name, value] of Object.entries(demand)) {
    if (!["role", "level", "withinSeconds"].includes(name) || !value) {
      throw new RangeError(
        `withSession takes role, level and withinSeconds, each with a value. Check "${name}".`,
      );
    }
  }
  const { role, level, withinSeconds } = demand;
  if (!level && !withinSeconds) return { role };
  const stepUp = { level: level ?? "pwd", withinSeconds };
  checkDemand(stepUp);
  return { role, stepUp };
}

/** The cookie also goes with a form that a sibling subdomain posts. Next.js checks only actions. */
function isForged({ method, headers }: NextRequest): boolean {
  const isRead = ["GET", "HEAD", "OPTIONS"].includes(method);
  return !isRead && ["same-site", "cross-site"].includes(headers.get("sec-fetch-site") ?? "");
}

function refusal(error: keyof typeof STATUS, signIn?: string): Response {
  return Response.json({ error, sign_in: signIn }, { status: STATUS[error] });
}
