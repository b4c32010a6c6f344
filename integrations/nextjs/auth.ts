import { Anteroom } from "anteroom-authjs";

export const {
  handlers,
  proxy,
  auth,
  signIn,
  signOut,
  requireSession,
  requireRole,
  requireStepUp,
  requireApproval,
  withApiKey,
  protectedResource,
} = Anteroom({
  anteroom: { signedInPath: "/dashboard" },
  pages: { signIn: "/sign-in", error: "/sign-in" },
});
