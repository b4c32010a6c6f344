/** A password sign-in with no browser. */
import type { Person } from "../browser/support/provider";

export function cookiesOf(...responses: Response[]): string {
  const lines = responses.flatMap(({ headers }) => headers.getSetCookie());
  return lines.map((line) => line.split(";")[0]).join("; ");
}

/** Returns where the form leads. For an authorization request, that is the app's callback. */
export async function signInAt(address: string, { email, password }: Person): Promise<URL> {
  const start = await fetch(address, { redirect: "manual" });
  const headers = { cookie: cookiesOf(start) };
  const page = new URL(start.headers.get("location") ?? address);
  const html = await (await fetch(page, { headers })).text();
  const hidden = [...html.matchAll(/name="(csrf|attempt)" value="([^"]*)"/g)];
  const fields = Object.fromEntries(hidden.map(([, name = "", value = ""]) => [name, value]));
  const body = new URLSearchParams({ ...fields, email, password });
  const init = { method: "POST", headers, body, redirect: "manual" } as const;
  const answer = await fetch(new URL("/login", page), init);
  const location = answer.headers.get("location");
  if (!location) throw new Error(`${email} could not sign in: status ${answer.status}.`);
  return new URL(location);
}
