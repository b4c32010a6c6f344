import { Anteroom } from "anteroom-authjs";

const anteroom = Anteroom({
  anteroom: {
    // Every other path needs a session. "/blog/*" opens /blog and all below it.
    publicPaths: ["/"],
    signedInPath: "/dashboard",
  },
});

export const { handlers, proxy, auth, signIn, signOut } = anteroom;
export const { requireSession, requireRole, requireStepUp, requireApproval } = anteroom;
export const { requireOrganization, listOrganizations } = anteroom;
export const { withSession, withApiKey, protectedResource } = anteroom;
