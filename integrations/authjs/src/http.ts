/** One request to Anteroom, and reading its answer. */
import { inDevelopment, ProviderUnavailableError } from "./errors.js";

const TIMEOUT_MS = 8_000;

export async function send(url: string, init?: RequestInit): Promise<Response> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    return await fetch(url, { ...init, signal, cache: "no-store", redirect: "manual" });
  } catch (cause) {
    const cure = inDevelopment() ? " Start `anteroom dev`, or correct AUTH_ANTEROOM_ISSUER." : "";
    const message = `${new URL(url).origin} could not be reached.${cure}`;
    throw new ProviderUnavailableError(message, { cause });
  }
}

export async function readJson<Body>(response: Response): Promise<Body> {
  const body: unknown = response.ok ? await response.json().catch(() => null) : null;
  if (typeof body !== "object" || body === null) throw unusable(response);
  return body as Body;
}

export function unusable({ url, status }: Response): ProviderUnavailableError {
  return new ProviderUnavailableError(`${url} gave an unusable answer (${status}).`);
}

/** The protocol's error, if the answer is one (RFC 6749 §5.2). */
export async function refusalIn(
  response: Response,
): Promise<Partial<Record<"error" | "error_description", string>>> {
  const body: unknown = response.status === 400 ? await response.json().catch(() => null) : null;
  return body ?? {};
}
