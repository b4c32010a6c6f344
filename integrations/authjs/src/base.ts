/** What the guards and approvals work with, whether Auth.js or Better Auth keeps the session. */
import { publicPathTest } from "./public-paths.js";
import { organizationPaths } from "./organization.js";
import type { ProviderClient, Question } from "./provider-client.js";
import type { LiveSession } from "./session-type.js";

export const PROVIDER_ID = "anteroom";

/** Paths are written without Next's `basePath`. */
export interface BaseOptions {
  /**
   * All that a signed-out visitor can reach: `/pricing`, `/blog/*` or `/[locale]/about`. Files in
   * `public/` belong here, and so do routes for webhooks, API keys and agents.
   */
  publicPaths: readonly string[];
  /** Default: `AUTH_ANTEROOM_ISSUER`. */
  issuer?: string;
  /** Default: `AUTH_ANTEROOM_ID`. */
  clientId?: string;
  /** Default: `AUTH_ANTEROOM_SECRET`. */
  clientSecret?: string;
  /** Where a sign-in ends when it names no page. Default: `/`. */
  signedInPath?: string;
  /** Where a sign-out ends; register it as a post-logout address. Default: `/`. */
  signedOutPath?: string;
  /** Where a user goes from a page whose step-up they cancelled. Default: `signedInPath`. */
  cancelledPath?: string;
  /** Where an organization's pages begin, with `[org]` for its slug. Default: `/[org]`. */
  organizationPath?: string;
}

/** Paths are without Next's `basePath`. */
export interface Base extends ReturnType<typeof pathsOf> {
  provider: ProviderClient;
  /** Where the library's routes are, and whether the app has said so itself. */
  authPath: string;
  isAuthPathChosen: boolean;
  /** For cookies. The first one encrypts. */
  secrets: () => string[];
  /** On a preview, the routes of the stable deployment. */
  stableRoutes: () => string | undefined;
}

export interface Sessions<Session extends LiveSession> {
  /** The live session of this request. `afresh` takes no answer from earlier, and nor does a `question`. */
  read: (options?: { afresh?: boolean; question?: Question }) => Promise<Session | null>;
  /** The user's id at Anteroom. */
  subjectOf: (session: Session) => string;
}

export function pathsOf(options: Partial<BaseOptions>) {
  const { signedInPath = "/", signedOutPath = "/", cancelledPath = signedInPath } = options;
  return {
    isListed: publicPathTest(options.publicPaths),
    signedInPath,
    signedOutPath,
    cancelledPath,
    ...organizationPaths(options.organizationPath),
  };
}
