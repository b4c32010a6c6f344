/**
 * What the proxy tells the page behind it. A browser can send the same headers to a path that the
 * proxy's matcher misses, so neither header proves anything by itself.
 */
import type { ActiveToken } from "./provider-client.js";

/** The page to come back to after a sign-in. */
export const PATH_HEADER = "x-anteroom-path";
/** Names an answer of Anteroom's that waits in this process, so that the page need not ask again. */
export const TICKET_HEADER = "x-anteroom-ticket";

const TICKET_LIFETIME_MS = 2_000;

type Tickets = Map<string, { token: string; answer: ActiveToken; expiresAt: number }>;

const TICKETS = Symbol.for("anteroom-authjs.tickets");
// Next.js loads this module once for the proxy and again for the pages.
const shared = globalThis as { [TICKETS]?: Tickets };

/** Returns the ticket, or nothing in a runtime where one could not be kept from browsers. */
export function leaveAnswer(token: string, answer: ActiveToken): string | undefined {
  const tickets = (shared[TICKETS] ??= openTickets());
  if (!tickets) return undefined;
  const now = Date.now();
  for (const [unused, { expiresAt }] of tickets) {
    if (now < expiresAt) break;
    tickets.delete(unused);
  }
  const ticket = crypto.randomUUID();
  tickets.set(ticket, { token, answer, expiresAt: now + TICKET_LIFETIME_MS });
  return ticket;
}

/** The answer that the proxy got for this token on this request. It is given out once. */
export function takeAnswer(headers: Headers, token: string): ActiveToken | undefined {
  const ticket = headers.get(TICKET_HEADER) ?? "";
  const left = shared[TICKETS]?.get(ticket);
  shared[TICKETS]?.delete(ticket);
  return left?.token === token && Date.now() < left.expiresAt ? left.answer : undefined;
}

/** An app that shows its request headers shows the ticket, so one that arrives over HTTP is void. */
function openTickets(): Tickets | undefined {
  if (process.env.NEXT_RUNTIME === "edge") return undefined;
  // Not an import, which would fail a build for that runtime. Node 20.16 added the function.
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  const channels = node?.getBuiltinModule?.("node:diagnostics_channel");
  if (!channels) return undefined;

  const tickets: Tickets = new Map();
  channels.subscribe("http.server.request.start", (message) => {
    const { headers } = (message as { request: { headers: Record<string, unknown> } }).request;
    tickets.delete(String(headers[TICKET_HEADER]));
  });
  return tickets;
}
