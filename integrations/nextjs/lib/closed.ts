/** The users whose data has been erased. A real app would delete their rows instead. */
const store = globalThis as { closedAccounts?: Set<string> };

// On the global, because each route is bundled with a copy of this module.
export const closedAccounts = (store.closedAccounts ??= new Set<string>());
