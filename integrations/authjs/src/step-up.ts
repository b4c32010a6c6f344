/** Whether a sign-in was strong and recent enough. */

/** Anteroom's `acr` values, weakest first: one factor; two factors or a passkey; a passkey. */
const LEVELS = ["pwd", "mfa", "phr"] as const;

export type Level = (typeof LEVELS)[number];

/** How and when the user last proved who they are. */
export interface Authentication {
  /** The `acr` claim; `null` if it names no known level. */
  level: Level | null;
  /** The `amr` claim. */
  methods: string[];
  /** The `auth_time` claim, in seconds since 1970. */
  time: number;
}

/** A demand for at least this level. */
export interface StepUp {
  level: Level;
  /** How old the proof may be. Default: as old as the session. */
  withinSeconds?: number;
}

export function parseLevel(value: unknown): Level | null {
  return LEVELS.find((level) => level === value) ?? null;
}

export function authenticationOf(claims: Record<string, unknown>): Authentication {
  return {
    level: parseLevel(claims.acr),
    methods: Array.isArray(claims.amr) ? claims.amr.map(String) : [],
    time: typeof claims.auth_time === "number" ? claims.auth_time : 0,
  };
}

/** @throws RangeError for a demand that is misspelt, or that comes from a setting which is no number. */
export function checkDemand({ level, withinSeconds }: StepUp): void {
  if (!parseLevel(level)) throw new RangeError(`The level must be one of ${LEVELS.join(", ")}.`);
  if (withinSeconds !== undefined && !(Number.isInteger(withinSeconds) && withinSeconds > 0)) {
    throw new RangeError("withinSeconds must be a whole number, 1 or more.");
  }
}

/** Whether the authentication meets the demand at `now`, in milliseconds since 1970. */
export function satisfies(proof: Authentication, demand: StepUp, now = Date.now()): boolean {
  checkDemand(demand);
  const strongEnough =
    proof.level !== null && LEVELS.indexOf(proof.level) >= LEVELS.indexOf(demand.level);
  if (demand.withinSeconds === undefined) return strongEnough;
  const recent = Math.floor(now / 1000) - proof.time <= demand.withinSeconds;
  // A provider may answer without asking the user anything, so "fed" alone proves no presence.
  const userWasPresent = proof.methods.some((method) => method !== "fed");
  return strongEnough && recent && userWasPresent;
}
