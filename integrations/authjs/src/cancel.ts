/**
 * A step-up that the user cancelled. The browser goes back to the page that asked, with a mark in
 * its address. A guard there sees the mark, and leads away from the page rather than ask again.
 */
import type { Base } from "./base.js";
import { insideApp, pathOf, withBasePath, withoutBasePath } from "./paths.js";

const MARK = ["step_up", "cancelled"] as const;

/** Every page that a user could be led to after cancelling demands a step-up too. */
class StepUpCancelledError extends Error {
  override readonly name = "StepUpCancelledError";
  readonly digest = "ANTEROOM_STEP_UP_CANCELLED";
}

/** Anteroom's error code is the same for a level that cannot be reached, but its words are not. */
export function userCancelled(callback: URLSearchParams): boolean {
  return callback.has("error") && callback.get("error_description") === "the user declined";
}

export function hasCancelMark(page: string): boolean {
  return insideApp(page).searchParams.has(...MARK);
}

export function withCancelMark(page: string): string {
  const url = insideApp(page);
  url.searchParams.set(...MARK);
  return pathOf(url);
}

export function withoutCancelMark(page: string): string {
  if (!hasCancelMark(page)) return page;
  const url = insideApp(page);
  url.searchParams.delete(...MARK);
  return pathOf(url);
}

/** Where to `redirect()` from a page that stays shut. No place is tried twice, so nothing loops. */
export function wayOut({ cancelledPath, signedOutPath }: Base, page: string): string {
  const places = [cancelledPath, signedOutPath].map(withBasePath);
  const folder = (address: string) => insideApp(address).pathname.replace(/\/$/, "");
  const next = places[places.map(folder).lastIndexOf(folder(page)) + 1];
  if (next) return withoutBasePath(withCancelMark(next));
  throw new StepUpCancelledError(
    "The user cancelled a step-up. Set anteroom.cancelledPath to a page that demands none.",
  );
}
