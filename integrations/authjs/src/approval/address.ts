/** What an approval leaves in the address of its page. The server and the browser both read it. */
import { insideApp, pathOf } from "../paths.js";

/** `unknown` is for a trip that this browser no longer has. It may have been finished. */
export type Outcome = "approved" | "declined" | "failed" | "unknown";

/** For the page to show. Anyone can write it, so it proves nothing. */
const OUTCOME = "approval";
/** Names the cookie. */
export const REFERENCE = "approval_ref";
/** The hidden field that says which of a page's forms was sent. */
export const FORM_NAME = "approval_form";

export function withOutcome(page: string, outcome: Outcome, reference: string): string {
  const url = insideApp(page);
  url.searchParams.set(OUTCOME, outcome);
  url.searchParams.set(REFERENCE, reference);
  return pathOf(url);
}

export function withoutOutcome(page: string): string {
  const url = insideApp(page);
  if (!url.searchParams.has(REFERENCE)) return pathOf(url);
  url.searchParams.delete(OUTCOME);
  url.searchParams.delete(REFERENCE);
  return pathOf(url);
}

export function referenceIn(page: string): string {
  return insideApp(page).searchParams.get(REFERENCE) ?? "";
}

/** React adds fields of its own, which belong to one rendering of the form. */
export function isReactsField(name: string): boolean {
  return name.startsWith("$ACTION_");
}
