import { apiKeyGuard } from "./api-key.js";
import { createContext, type AnteroomConfig } from "./config.js";
import { sessionGuards } from "./guards.js";
import { routeHandlers } from "./handlers.js";
import type { SignInOptions } from "./intent.js";
import { createProxy } from "./proxy.js";
import { protectedResource, type ResourceOptions } from "./resource.js";
import { currentSession } from "./session.js";
import type { AnteroomSession } from "./session-type.js";
import { signIn } from "./sign-in.js";
import { signOut } from "./sign-out.js";

export type { ApiKey } from "./api-key.js";
export type { Approval, ApprovalRequest } from "./approval/guard.js";
export type { AnteroomConfig, AnteroomOptions } from "./config.js";
export { ProviderUnavailableError } from "./errors.js";
export type { ListedOrganization, Organization, OrganizationDemand } from "./organization.js";
export type { AccessToken, ResourceOptions } from "./resource.js";
export type { AnteroomSession, Metadata } from "./session-type.js";
export type { SignInOptions } from "./intent.js";
export { satisfies, type Authentication, type Level, type StepUp } from "./step-up.js";
export type { SessionDemand } from "./with-session.js";

/** Stands in for `NextAuth(config)`, with Anteroom as the provider. */
export function Anteroom(config: AnteroomConfig) {
  const context = createContext(config);
  const guards = sessionGuards<AnteroomSession>(context, {
    read: (options) => currentSession(context, options),
    subjectOf: ({ user }) => user.id,
  });

  return {
    /** `GET` and `POST` for `app/api/auth/[...nextauth]/route.ts`. */
    handlers: routeHandlers(context),
    /** For `proxy.ts` to export. It refuses all but `publicPaths`, and keeps the session fresh. */
    proxy: createProxy(context),
    /** Sends the browser to Anteroom. For server actions and route handlers. */
    signIn: (options?: SignInOptions) => signIn(context, options),
    /** Ends the session here and at Anteroom. For server actions and route handlers. */
    signOut: () => signOut(context),
    ...guards,
    /** Wraps a route handler so that it needs a personal API key with the scope. */
    withApiKey: apiKeyGuard(context.provider),
    /** An API of this app that takes access tokens, such as an MCP server. */
    protectedResource: <Scope extends string, IsForFirms extends boolean = false>(
      options: ResourceOptions<Scope, IsForFirms>,
    ) => protectedResource(context.provider, options),
  };
}
