"use client";
/** `next-auth/react` for client components, with this package's session and Next's `basePath`. */
import * as authjs from "next-auth/react";
import { createElement, useEffect, type ReactElement } from "react";
import { DEFAULT_AUTH_PATH, withBasePath } from "./paths.js";
import type { AnteroomSession } from "./session-type.js";
import { watchSession } from "./watch.js";

export type { AnteroomSession };

export type SessionState = { update: (data?: unknown) => Promise<AnteroomSession | null> } & (
  | { status: "authenticated"; data: AnteroomSession }
  | { status: "loading" | "unauthenticated"; data: null | undefined }
);

/** Fetches the session in the browser, so a layout that holds it stays static. */
export function SessionProvider(props: authjs.SessionProviderProps): ReactElement {
  const basePath = withBasePath(DEFAULT_AUTH_PATH);
  return createElement(authjs.SessionProvider, { basePath, ...props });
}

/** For showing who is signed in. It guards nothing. */
export function useSession(): SessionState {
  return authjs.useSession() as SessionState;
}

interface SessionWatchProps {
  /** Whose data the page holds. */
  userId: string;
  /** Where Auth.js's routes are, if not at `/api/auth`. */
  basePath?: string;
}

/**
 * Renders nothing. Once it has been on a page, the tab reloads when Back restores it, and when the
 * user returns to it after a sign-out or another user's sign-in.
 */
export function SessionWatch({ userId, basePath }: SessionWatchProps): null {
  const sessionUrl = `${basePath ?? withBasePath(DEFAULT_AUTH_PATH)}/session`;
  useEffect(() => watchSession(userId, sessionUrl), [userId, sessionUrl]);
  return null;
}
