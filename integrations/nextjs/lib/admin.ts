import { adminClient } from "anteroom-authjs/admin";

/** Its key, in AUTH_ANTEROOM_ADMIN_KEY, has the scopes users:read, users:invite and users:metadata. */
export const admin = adminClient();
