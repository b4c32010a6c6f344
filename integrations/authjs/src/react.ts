"use client";
/** `next-auth/react` for client components, with this package's session and Next's `basePath`. */
import * as authjs from "next-auth/react";
import { createElement, useEffect, useRef, type ReactElement } from "react";
import { FORM_NAME } from "./approval/address.js";
import { resumeForm } from "./approval/resume-form.js";
import { DEFAULT_AUTH_PATH, withBasePath } from "./paths.js";
import type { AnteroomSession } from "./session-type.js";
import { watchSession } from "./watch.js";

export type { AnteroomSession };
export { OrganizationSwitcher, type OrganizationSwitcherProps } from "./organization-switcher.js";
export { UserMenu, type UserMenuProps } from "./user-menu.js";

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

/** Renders nothing. It starts `watchSession` from a page, such as one that the proxy does not see. */
export function SessionWatch({ userId, basePath }: SessionWatchProps): null {
  useEffect(() => watchSession({ userId, basePath }), [userId, basePath]);
  return null;
}

interface ResumeApprovalProps {
  /** Tells the forms apart, on a page where several have one. */
  name?: string;
  /** Where Auth.js's routes are, if not at `/api/auth`. */
  basePath?: string;
}

/**
 * Goes inside a form whose action calls `requireApproval`. When the user comes back it fills the
 * form in again, and sends it if they approved.
 */
export function ResumeApproval({ name = "form", basePath }: ResumeApprovalProps): ReactElement {
  const marker = useRef<HTMLInputElement>(null);
  const route = `${basePath ?? withBasePath(DEFAULT_AUTH_PATH)}/approval`;
  useEffect(() => {
    // The form stays usable, and the same values typed again still find their approval.
    if (marker.current) resumeForm(marker.current, route).catch(console.error);
  }, [route]);
  return createElement("input", { ref: marker, type: "hidden", name: FORM_NAME, value: name });
}
