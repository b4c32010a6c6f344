"use client";
/** `next-auth/react` for client components, with this package's session and Next's `basePath`. */
import * as authjs from "next-auth/react";
import { createElement, type ReactElement } from "react";
import { DEFAULT_AUTH_PATH, withBasePath } from "./paths.js";
import type { AnteroomSession } from "./session-type.js";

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
