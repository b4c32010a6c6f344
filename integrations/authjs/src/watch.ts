/**
 * A browser keeps what it has shown: whole documents for its Back button, and in each document the
 * pages that Next's router has visited. No guard runs for those, and only a reload drops them.
 */
import { DEFAULT_AUTH_PATH, withBasePath } from "./paths.js";
import { LEAVING, markName } from "./user-mark.js";

export interface WatchOptions {
  /** Where Auth.js's routes are, if not at `/api/auth`. */
  basePath?: string;
  /** Whose data the page holds. Default: whom the proxy last saw. */
  userId?: string;
}

const LOOK_EVERY_MS = 500;
/** A reload would cancel a navigation that is under way, such as the one of a sign-out. */
const NAVIGATION_MS = 10_000;

let authPath: string | undefined;
let markSeen: string | undefined;
let owner: string | undefined;
let isStale = false;
let navigatedAt = 0;

/**
 * For `instrumentation-client.ts`. The tab hides its page and reloads it after a sign-out or another
 * user's sign-in, and when Back restores it. A visitor who is signed out costs no request.
 */
export function watchSession({ basePath, userId }: WatchOptions = {}): void {
  if (owner && userId && owner !== userId) conceal();
  owner = userId ?? owner;
  if (!authPath) listen();
  authPath = basePath ?? authPath ?? withBasePath(DEFAULT_AUTH_PATH);
  look();
}

function listen(): void {
  setInterval(look, LOOK_EVERY_MS);
  addEventListener("beforeunload", () => (navigatedAt = Date.now()));
  addEventListener("pagehide", ({ persisted }) => {
    // Or Back would show the page until the reload has an answer.
    if (persisted && owner) conceal();
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) navigatedAt = 0;
    look();
  });
  addEventListener("focus", onReturn);
  document.addEventListener("visibilitychange", onReturn);
}

function look(): void {
  const mark = readMark();
  if (markSeen && mark !== markSeen) conceal();
  else if (mark !== LEAVING) markSeen = mark;
  owner ??= markSeen;
  // While Anteroom's session lasts, a reload would sign the user straight back in.
  if (!isStale || mark === LEAVING || Date.now() - navigatedAt < NAVIGATION_MS) return;
  navigatedAt = Date.now();
  location.reload();
}

function readMark(): string | undefined {
  const prefix = `${markName()}=`;
  const cookie = document.cookie.split("; ").find((one) => one.startsWith(prefix));
  return cookie?.slice(prefix.length);
}

function conceal(): void {
  isStale = true;
  document.documentElement.style.display = "none";
}

let asking: Promise<void> | undefined;

/** The session may have ended where no cookie of the app could tell: at Anteroom, or on another device. */
function onReturn(): void {
  if (document.visibilityState !== "visible") return;
  look();
  asking ??= askWhoIsSignedIn()
    // Being offline, like an outage, is no sign-out.
    .catch(() => undefined)
    .finally(() => (asking = undefined));
}

async function askWhoIsSignedIn(): Promise<void> {
  if (!owner || !authPath || isStale) return;
  const response = await fetch(`${authPath}/session`);
  if (!response.ok) return;
  const session = (await response.json()) as { user?: { id: string } } | null;
  if (session?.user?.id === owner) return;
  // For the other tabs.
  if (readMark() === owner) document.cookie = `${markName()}=; path=/; max-age=0`;
  conceal();
  look();
}
