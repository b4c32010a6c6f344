/**
 * A cookie that scripts can read, so that every tab sees at once when the user leaves or changes.
 * It holds the user's id, and opens nothing.
 */
import { nextBasePath } from "./paths.js";

/** In place of an id, while a sign-out is on its way to Anteroom. */
export const LEAVING = "leaving";

export function markName(): string {
  return `anteroom.user${nextBasePath().replace(/\W/g, ".")}`;
}

/** With no value, it deletes the mark. */
export function markCookie(value = "", options: { maxAge?: number; secure?: boolean } = {}) {
  const lifetime = value ? options : { expires: new Date(0) };
  return { name: markName(), value, path: "/", sameSite: "lax", ...lifetime } as const;
}
