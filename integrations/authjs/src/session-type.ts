import type { Session, User } from "next-auth";
import type { Authentication } from "./step-up.js";

/** The user's `metadata` at Anteroom. Add your own members to it with `declare module`. */
export interface Metadata {
  [name: string]: unknown;
}

/** What the guards need of a session, whichever library keeps it. All of it is as of this request. */
export interface LiveSession {
  user: { id: string; roles: string[]; metadata: Metadata };
  authentication: Authentication;
  /** Where the user manages their account. */
  accountUrl: string;
}

/** `user.id` is Anteroom's `sub`, the same at every sign-in. */
export type AnteroomSession = Session & LiveSession & { user: User };
