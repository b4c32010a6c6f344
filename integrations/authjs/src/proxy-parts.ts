/** What the proxy does alike for Auth.js and for Better Auth. */
import type { NextRequest } from "next/server";
import { withoutCancelMark } from "./cancel.js";
import { withBasePath } from "./paths.js";
import { appOrigin } from "./settings.js";
import { LEAVING, markCookie, markName } from "./user-mark.js";

/** The optimizer fetches its source with no cookie, through the proxy, so it gets only what is public. */
export const BUILD_FILES = /^\/_next\/(static\/|image\/?$)/;

/** A browser may keep a public image or font, if it asks before each use. */
export function isForAsset({ headers }: NextRequest): boolean {
  return /^(image|font|style|script|audio|video)$/.test(headers.get("sec-fetch-dest") ?? "");
}

export function newMark({ cookies, headers }: NextRequest, userId: string | undefined) {
  const mark = cookies.get(markName())?.value;
  const isStillLeaving = mark === LEAVING && headers.get("sec-fetch-dest") !== "document";
  if (mark === userId || (!userId && isStillLeaving)) return [];
  return [markCookie(userId, { secure: appOrigin(headers).startsWith("https:") })];
}

export function pageOf({ nextUrl, method }: NextRequest): string {
  const page = withBasePath(nextUrl.pathname) + nextUrl.search;
  // An action on the page that a cancelled step-up came back to is a new try.
  return method === "POST" ? withoutCancelMark(page) : page;
}
