/**
 * A browser keeps what it has shown: whole documents for its Back button, and in each document the
 * pages that Next's router has visited. No guard runs for those, and only a reload drops them.
 */

let watched: { userId: string; sessionUrl: string } | undefined;

/** From now until this document is unloaded, whichever page it shows. */
export function watchSession(userId: string, sessionUrl: string): void {
  if (watched && watched.userId !== userId) location.reload();
  watched = { userId, sessionUrl };
  // Adding the same listener again does nothing.
  addEventListener("pagehide", conceal);
  addEventListener("pageshow", reloadIfRestored);
  addEventListener("focus", check);
  document.addEventListener("visibilitychange", check);
}

/** Or Back would show the page until the reload has an answer. */
function conceal({ persisted }: PageTransitionEvent): void {
  if (persisted) document.documentElement.style.display = "none";
}

function reloadIfRestored({ persisted }: PageTransitionEvent): void {
  if (persisted) location.reload();
}

let checking: Promise<void> | undefined;

function check(): void {
  if (document.visibilityState !== "visible") return;
  checking ??= reloadIfUserChanged()
    // Being offline, like an outage, is no sign-out.
    .catch(() => undefined)
    .finally(() => (checking = undefined));
}

async function reloadIfUserChanged(): Promise<void> {
  if (!watched) return;
  const response = await fetch(watched.sessionUrl);
  if (!response.ok) return;
  const session = (await response.json()) as { user?: { id: string } } | null;
  if (session?.user?.id !== watched.userId) location.reload();
}
