/** Each trip to the approval page has an encrypted cookie of its own, so tabs never share one. */
import { decode, encode } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import type { Base } from "../base.js";
import { appOrigin } from "../settings.js";
import type { Outcome } from "./address.js";

export interface Trip {
  /** None on the way to a sign-in. */
  userId?: string;
  verifier: string;
  /** What the user had typed, until the page has fetched it. */
  form?: [name: string, value: string][];
  outcome?: Outcome;
  approvalId?: string;
}

/** Fourteen minutes to answer, and five to spend. */
const MAX_AGE_SECONDS = 20 * 60;
/** For all trips together: beside the session's cookie they have to pass a proxy's limit. */
const MAX_BYTES = 4000;
/** Leaves room in one cookie for the encryption and the outcome. */
export const MAX_FORM_BYTES = 2000;

/** They sort by time. */
export function newReference(): string {
  return Date.now().toString(36) + randomText(16);
}

export function randomText(bytes: number): string {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(bytes))).toString("base64url");
}

export async function openTrips({ secrets }: Base) {
  const jar = await cookies();
  const secure = appOrigin(await headers()).startsWith("https:");
  const prefix = `${secure ? "__Host-" : ""}anteroom.approval.`;
  const secret = secrets();
  const options = { httpOnly: true, sameSite: "lax", path: "/", secure } as const;
  const expire = (name: string) => jar.set(name, "", { ...options, maxAge: 0 });

  return {
    async read(reference: string): Promise<Trip | undefined> {
      const salt = prefix + reference;
      const sealed = await decode({ token: jar.get(salt)?.value, secret, salt }).catch(() => null);
      return sealed?.trip as Trip | undefined;
    },

    /** The oldest others go, if there is no room. */
    async save(reference: string, trip: Trip): Promise<void> {
      const name = prefix + reference;
      const value = await encode({ token: { trip }, secret, salt: name, maxAge: MAX_AGE_SECONDS });
      const others = jar.getAll().filter((one) => one.name.startsWith(prefix) && one.name !== name);
      let used = name.length + value.length;
      for (const other of others.sort((a, b) => (a.name < b.name ? 1 : -1))) {
        if (other.value) used += other.name.length + other.value.length;
        if (used > MAX_BYTES) expire(other.name);
      }
      jar.set(name, value, { ...options, maxAge: MAX_AGE_SECONDS });
    },

    forget: (reference: string): void => void expire(prefix + reference),
  };
}
