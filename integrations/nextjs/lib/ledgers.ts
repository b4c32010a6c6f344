/** Each firm's entries, by the organization's id. A real app would keep them in its database. */
export interface Entry {
  text: string;
  cents: number;
  by: string;
}

// Next.js loads this module once for pages and again for actions.
const shared = globalThis as { ledgers?: Map<string, Entry[]> };
const ledgers = (shared.ledgers ??= new Map<string, Entry[]>());

const KEPT = 100;

export function entriesOf(organizationId: string): Entry[] {
  return ledgers.get(organizationId) ?? [];
}

export function book(organizationId: string, entry: Entry): void {
  ledgers.set(organizationId, [entry, ...entriesOf(organizationId)].slice(0, KEPT));
}
