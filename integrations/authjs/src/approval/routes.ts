/** The way back from the approval page. Neither route touches the app's session. */
import { NextResponse, type NextRequest } from "next/server";
import { userCancelled } from "../cancel.js";
import type { Base } from "../base.js";
import { insideApp, withBasePath } from "../paths.js";
import { callbackAddress, RELAY_LENGTH } from "../relay.js";
import { FORM_NAME, REFERENCE, withOutcome, type Outcome } from "./address.js";
import { redeem } from "./calls.js";
import { openTrips, type Trip } from "./trips.js";

export interface Resumption {
  form: [name: string, value: string][];
  approved: boolean;
}

/** Anteroom takes 2,048 bytes. */
const MAX_STATE_LENGTH = 2000 - RELAY_LENGTH;

/** The page is in `state`, so that a browser that lost its cookie still gets back to it. */
export function encodeState(reference: string, page: string): string {
  const encode = (to: string) =>
    new URLSearchParams({ [REFERENCE]: reference, page: to }).toString();
  return encode(page).length <= MAX_STATE_LENGTH ? encode(page) : encode(insideApp(page).pathname);
}

/** Nothing if the callback is a sign-in's. */
export async function approvalCallback(
  context: Base,
  request: NextRequest,
): Promise<Response | undefined> {
  const state = new URLSearchParams(request.nextUrl.searchParams.get("state") ?? "");
  const reference = state.get(REFERENCE);
  if (!reference) return undefined;

  const trips = await openTrips(context);
  let trip = await trips.read(reference);
  // A second visit must not redeem the code again, which would end the approval.
  if (trip && !trip.outcome) {
    trip = { ...trip, ...(await conclude(context, request, trip)) };
    await trips.save(reference, trip);
  }
  const page = state.get("page") ?? withBasePath(context.signedInPath);
  const location = withOutcome(page, trip?.outcome ?? "unknown", reference);
  return new NextResponse(null, { status: 303, headers: { location } });
}

async function conclude(
  context: Base,
  { nextUrl: { searchParams }, headers }: NextRequest,
  { verifier }: Trip,
): Promise<{ outcome: Outcome; approvalId?: string }> {
  if (searchParams.get("iss") !== context.provider.credentials().issuer)
    return { outcome: "failed" };
  const code = searchParams.get("code");
  if (!code) return { outcome: userCancelled(searchParams) ? "declined" : "failed" };
  const approvalId = await redeem(context, {
    code,
    code_verifier: verifier,
    redirect_uri: callbackAddress(context, headers),
  });
  return { outcome: approvalId ? "approved" : "failed", approvalId };
}

/** Gives the page what its user had typed. It does so once, so that a reload sends nothing again. */
export async function resume(
  context: Base,
  request: NextRequest,
  signedInUser: () => Promise<string | undefined>,
): Promise<Response> {
  const { searchParams } = request.nextUrl;
  const reference = searchParams.get(REFERENCE) ?? "";
  const trips = await openTrips(context);
  const trip = await trips.read(reference);
  const isThisForm = new Map(trip?.form).get(FORM_NAME) === searchParams.get(FORM_NAME);
  if (!trip?.form || !trip.outcome || !isThisForm || (await signedInUser()) !== trip.userId) {
    return Response.json(null);
  }
  if (trip.approvalId) await trips.save(reference, { ...trip, form: undefined });
  else trips.forget(reference);
  return Response.json({ form: trip.form, approved: !!trip.approvalId } satisfies Resumption);
}
