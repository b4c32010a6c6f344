/** The guard for a route handler that the app's own pages call. A script cannot follow a sign-in. */
import type { NextRequest } from "next/server";
import { unshared } from "./caching.js";
import type { Base, Sessions } from "./base.js";
import { unlessUnavailable } from "./errors.js";
import {
  answers,
  checkOrganizationDemand,
  isSlug,
  meets,
  organizationOf,
  type OrganizationDemand,
  type Within,
} from "./organization.js";
import type { LiveSession } from "./session-type.js";
import { signInAddress } from "./restart-path.js";
import { checkDemand, parseLevel, satisfies, type StepUp } from "./step-up.js";

export interface SessionDemand extends Partial<StepUp> {
  role?: string;
  /** Demands membership of the organization in the route's `[org]`, and whatever this says. */
  organization?: OrganizationDemand;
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
  not_found: 404,
};

export function routeGuard<Session extends LiveSession>(
  context: Base,
  sessions: Sessions<Session>,
) {
  async function askAbout(slug: string, session: Session) {
    const first = answers.get(session);
    if (first?.named === slug) return first;
    const again = await sessions.read({ question: { organization: slug } });
    return again && answers.get(again);
  }

  return <Route, Demand extends SessionDemand = Omit<SessionDemand, "organization">>(
    handler: Handler<
      Within<Session, Demand extends { organization: object } ? true : false>,
      Route
    >,
    demand?: Demand & SessionDemand,
  ) => {
    const { role, stepUp, organization: wanted } = readDemand(demand ?? {});
    const handle = handler as Handler<Session, Route>;

    async function answer(request: NextRequest, route: Route): Promise<Response> {
      const session = await sessions.read({ afresh: !!stepUp });
      if (!session) return refusal("unauthorized", signInAddress(context, request, stepUp));
      if (isForged(request)) return refusal("cross_origin");
      if (role !== undefined && !session.user.roles.includes(role))
        return refusal("insufficient_role");
      if (stepUp && !satisfies(session.authentication, stepUp)) {
        return refusal("insufficient_level", signInAddress(context, request, stepUp));
      }
      if (!wanted) return handle(request, session, route);

      const slug = await slugOf(route);
      const told = isSlug(slug) && (await askAbout(slug, session));
      const level = told && parseLevel(told.org_required_acr);
      if (level) return refusal("insufficient_level", signInAddress(context, request, { level }));
      const organization = told && organizationOf(told);
      if (!organization || organization.slug !== slug) return refusal("not_found");
      if (!meets(organization, wanted)) return refusal("insufficient_role");
      return handle(request, { ...session, organization }, route);
    }

    return async (request: NextRequest, route: Route): Promise<Response> =>
      unshared(await unlessUnavailable(request, () => answer(request, route)));
  };
}

async function slugOf(route: unknown): Promise<unknown> {
  const params = await (route as { params?: Promise<Record<string, unknown>> }).params;
  if (params && "org" in params) return params.org;
  throw new RangeError("A route that demands an organization needs [org] in its path.");
}

/** A misspelt or empty demand must not pass for none. */
function readDemand(
  demand: SessionDemand,
): Pick<SessionDemand, "role" | "organization"> & { stepUp?: StepUp } {
  for (const [name, value] of Object.entries(demand)) {
    if (!["role", "organization", "level", "withinSeconds"].includes(name) || !value) {
      throw new RangeError(
        `withSession takes role, organization, level and withinSeconds, each with a value. Check "${name}".`,
      );
    }
  }
  const { role, organization, level, withinSeconds } = demand;
  checkOrganizationDemand(organization ?? {});
  if (!level && !withinSeconds) return { role, organization };
  const stepUp = { level: level ?? "pwd", withinSeconds };
  checkDemand(stepUp);
  return { role, organization, stepUp };
}

/** The cookie also goes with a form that a sibling subdomain posts. Next.js checks only actions. */
function isForged({ method, headers }: NextRequest): boolean {
  const isRead = ["GET", "HEAD", "OPTIONS"].includes(method);
  return !isRead && ["same-site", "cross-site"].includes(headers.get("sec-fetch-site") ?? "");
}

function refusal(error: keyof typeof STATUS, signIn?: string): Response {
  return Response.json({ error, sign_in: signIn }, { status: STATUS[error] });
}
