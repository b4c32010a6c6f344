import { Anteroom } from "anteroom-authjs";

export const {
  handlers,
  proxy,
  auth,
  signIn,
  signOut,
  requireSession,
  requireRole,
  requireOrganization,
  listOrganizations,
  requireStepUp,
  requireApproval,
  withSession,
  withApiKey,
  protectedResource,
} = Anteroom({
  anteroom: {
    // The routes here check their callers themselves: by a key, a token or a signature.
    publicPaths: ["/", "/icon.svg", "/api/accounts", "/api/transfers", "/api/mcp", "/api/webhooks"],
    signedInPath: "/dashboard",
  },
  pages: { signIn: "/sign-in", error: "/sign-in" },
});
