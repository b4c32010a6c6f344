import type { Session, User } from "next-auth";
import type { Authentication } from "./step-up.js";

export type AnteroomSession = Session & {
  /** `id` is Anteroom's `sub`, the same at every sign-in. `roles` are the user's roles now. */
  user: User & { id: string; roles: string[] };
  authentication: Authentication;
};
