/** `requireApproval`. An action that calls it runs twice: once to ask, and once to finish. */
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { Base, Sessions } from "../base.js";
import { PATH_HEADER } from "../handover.js";
import { withBasePath } from "../paths.js";
import { callbackAddress, withRelay } from "../relay.js";
import type { LiveSession } from "../session-type.js";
import { isReactsField, referenceIn, withoutOutcome } from "./address.js";
import { push, spend } from "./calls.js";
import { encodeState } from "./routes.js";
import { MAX_FORM_BYTES, newReference, openTrips, randomText, type Trip } from "./trips.js";

export interface ApprovalRequest {
  /** The page's heading, such as "Send money". */
  action: string;
  /** Every value that the action depends on, in the words that the user will read. */
  fields: readonly { label: string; value: string }[];
  /** `phr` takes only a passkey. Default: `mfa`, where an account without one may use its code. */
  level?: "mfa" | "phr";
  /** The slug of the organization that it is for. Any member can approve, so guard the action too. */
  organization?: string;
}

export interface Approval {
  /** Keep it with what you do: `anteroom approval show ID` finds the evidence. */
  id: string;
  /** The same value as `session.user.id`. */
  userId: string;
  factor: "passkey" | "authenticator";
  /** How long the account had had that factor. */
  factorAgeSeconds: number;
}

export function approvalGuard<Session extends LiveSession>(
  context: Base,
  { subjectOf }: Sessions<Session>,
  guards: {
    requireSession(): Promise<Session>;
    requireOrganization(slug: string): Promise<Session>;
  },
) {
  return async (request: ApprovalRequest, form?: FormData): Promise<Approval> => {
    const { action, fields, level = "mfa", organization = "" } = request;
    if (!["mfa", "phr"].includes(level)) throw new RangeError("The level must be mfa or phr.");
    // An empty or missing slug, as from a form, must not pass for no organization.
    const session = await ("organization" in request
      ? guards.requireOrganization(organization)
      : guards.requireSession());
    const [userId, subject] = [session.user.id, subjectOf(session)];
    const details = JSON.stringify([
      { type: "approval", action, fields: fields.map(({ label, value }) => ({ label, value })) },
    ]);
    const [requestHeaders, trips] = await Promise.all([headers(), openTrips(context)]);
    const page =
      requestHeaders.get(PATH_HEADER) ??
      requestHeaders.get("referer") ??
      withBasePath(context.signedInPath);

    const { approvalId } = (await trips.read(referenceIn(page))) ?? {};
    if (approvalId) {
      const spent = await spend(context, {
        approval_id: approvalId,
        sub: subject,
        ...(organization && { organization }),
        authorization_details: details,
      });
      trips.forget(referenceIn(page));
      if (spent && (level === "mfa" || spent.approval_factor === "passkey")) {
        const { approval_factor: factor, approval_factor_age: factorAgeSeconds } = spent;
        return { id: approvalId, userId, factor, factorAgeSeconds };
      }
    }

    const reference = newReference();
    const trip = { userId, verifier: randomText(32), form: form && typedInto(form) };
    const address = await push(context, trip.verifier, {
      authorization_details: details,
      acr_values: level,
      ...(organization && { organization }),
      claims: JSON.stringify({ id_token: { sub: { value: subject } } }),
      redirect_uri: callbackAddress(context, requestHeaders),
      state: await withRelay(context, requestHeaders, encodeState(reference, withoutOutcome(page))),
    });
    await trips.save(reference, trip);
    redirect(address);
  };
}

function typedInto(form: FormData): Trip["form"] {
  const typed = [...form].flatMap(([name, value]): [string, string][] => {
    if (typeof value === "string") return isReactsField(name) ? [] : [[name, value]];
    if (value.size === 0) return [];
    throw new RangeError("requireApproval cannot keep a file. Store it first, and approve its id.");
  });
  if (Buffer.byteLength(JSON.stringify(typed)) <= MAX_FORM_BYTES) return typed;
  throw new RangeError(
    `requireApproval keeps up to ${MAX_FORM_BYTES} bytes of a form. Store it first, and approve its id.`,
  );
}
