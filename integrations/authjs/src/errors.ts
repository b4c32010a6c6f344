/** What can go wrong, and how it is told to the log and to the caller. */
import { noticePage, wantsHtml } from "./notice.js";

const UNAVAILABLE = "ANTEROOM_UNAVAILABLE";

/** Anteroom gave no usable answer, so nothing is known: refuse the work and keep the session. */
export class ProviderUnavailableError extends Error {
  override readonly name = "ProviderUnavailableError";
  /** Next.js hides a server error's message from `error.tsx`, but passes this on. */
  readonly digest = UNAVAILABLE;
}

/** The same, because of a fault in the app's set-up. The message gives the cause and the cure. */
export class SetupError extends ProviderUnavailableError {}

export const inDevelopment = (): boolean => process.env.NODE_ENV === "development";

const QUIET_MS = 60_000;
const LAST_REPORT = Symbol.for("anteroom-authjs.last-report");
// Next.js loads this module once for the proxy and again for the pages.
const shared = globalThis as { [LAST_REPORT]?: { message: string; at: number } };

/** One page view is many requests, so a message that repeats is logged once a minute. */
export function report(message: string): void {
  const last = shared[LAST_REPORT];
  if (last?.message === message && Date.now() - last.at < QUIET_MS) return;
  shared[LAST_REPORT] = { message, at: Date.now() };
  console.error(`[anteroom] ${message}`);
}

/** 503, in words for a browser and as JSON for a program. Only a developer is told why. */
export function outageResponse(error: Error, request: Request, keep?: Headers): Response {
  report(error.message);
  const cause = inDevelopment() ? error.message : undefined;
  const headers = new Headers(keep);
  headers.delete("content-type");
  headers.set("retry-after", "5");
  headers.set("cache-control", "no-store");
  const init = { status: 503, headers };
  if (request.headers.has("next-action")) {
    // Next.js makes an error of exactly this type of answer, and `error.tsx` gets it as the message.
    headers.set("content-type", "text/plain");
    return new Response(cause ?? UNAVAILABLE, init);
  }
  if (!wantsHtml(request)) {
    return Response.json({ error: "temporarily_unavailable", error_description: cause }, init);
  }
  const text = cause ?? "We cannot check your session right now. Please try again in a moment.";
  const link = { label: "Try again", address: "" };
  return noticePage({ title: "Sign-in is unavailable", text, link }, 503, headers);
}

/** The handler's answer, or 503 if it could not do without Anteroom. */
export async function unlessUnavailable(
  request: Request,
  handle: () => Promise<Response>,
): Promise<Response> {
  try {
    return await handle();
  } catch (error) {
    if (error instanceof ProviderUnavailableError) return outageResponse(error, request);
    throw error;
  }
}
