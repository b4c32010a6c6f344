/** The organization that a page's address names, and what Anteroom says of the user's place in it. */
import { insideApp, withBasePath, withoutBasePath } from "./paths.js";
import type { ActiveToken } from "./provider-client.js";

export interface Organization {
  /** Key your data by this. */
  id: string;
  slug: string;
  name: string;
  /** The user's, in this organization. */
  roles: string[];
  permissions: string[];
  metadata: Record<string, unknown>;
}

/** One of the user's organizations. It has no roles, and is no leave to enter. */
export interface ListedOrganization {
  id: string;
  slug: string;
  name: string;
  /** Its first page in this app, with Next's `basePath`. */
  href: string;
}

export interface OrganizationDemand {
  /** That role, or any of those. `owner` does not include `admin`. */
  role?: string | readonly string[];
  permission?: string;
}

/** What a guard hands over, which has an organization wherever the guard demands one. */
export type Within<Held, IsForFirms> = IsForFirms extends true
  ? Held & { organization: Organization }
  : Held;

const PLACE = "[org]";

export function isSlug(text: unknown): text is string {
  return typeof text === "string" && /^[a-z0-9][a-z0-9_-]{0,63}$/.test(text);
}

export function organizationPaths(pattern = `/${PLACE}`) {
  const segments = pattern.split("/");
  if (segments[0] !== "" || segments.filter((one) => one === PLACE).length !== 1) {
    throw new RangeError(
      `anteroom.organizationPath must be a path with ${PLACE}, like /teams/${PLACE}.`,
    );
  }
  return {
    /** Only a hint of what the page's guard will ask, so that one call answers both. */
    organizationAt: (page: string | null): string | undefined => {
      const given = withoutBasePath(insideApp(page ?? "/").pathname).split("/");
      const at = segments.indexOf(PLACE);
      const fits = segments
        .slice(0, at)
        .every((one, place) => one.startsWith("[") || one === given[place]);
      return fits && isSlug(given[at]) ? given[at] : undefined;
    },
    /** A further `[name]`, such as a locale, is left for the app's own routing to fill in. */
    pageOfOrganization: (slug: string): string =>
      withBasePath(pattern.replace(PLACE, slug).replace(/\/\[[^/]*/g, "")),
  };
}

export function organizationOf(answer: ActiveToken): Organization | undefined {
  const { org_id: id, org_slug: slug, org_name: name = "", org_metadata: metadata = {} } = answer;
  const { org_roles: roles = [], org_permissions: permissions = [] } = answer;
  return id && slug ? { id, slug, name, roles, permissions, metadata } : undefined;
}

/** A misspelt or empty demand must not pass for none. */
export function checkOrganizationDemand(demand: OrganizationDemand): void {
  for (const [name, value] of Object.entries(demand)) {
    if (!["role", "permission"].includes(name) || !(value as string | undefined)?.length) {
      throw new RangeError(
        `An organization can demand role and permission, each with a value. Check "${name}".`,
      );
    }
  }
}

export function meets(
  { roles, permissions }: Organization,
  { role, permission }: OrganizationDemand,
): boolean {
  const hasRole = role === undefined || [role].flat().some((one) => roles.includes(one));
  return hasRole && (permission === undefined || permissions.includes(permission));
}

/** The answer that each session came of. It is kept off the session, which a browser can read. */
export const answers = new WeakMap<object, ActiveToken>();
