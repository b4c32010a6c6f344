/** The settings in the environment. */
import { SetupError } from "./errors.js";
import type { Credentials } from "./provider-client.js";

/** Every place where Auth.js looks for the key to its cookie. */
const COOKIE_SECRETS = [
  "AUTH_SECRET",
  "AUTH_SECRET_1",
  "AUTH_SECRET_2",
  "AUTH_SECRET_3",
  "NEXTAUTH_SECRET",
];

/** @throws SetupError naming all that is missing, so that one edit mends it. */
export function credentials(
  options: Partial<Credentials>,
  secret?: string | string[],
): Credentials {
  const { env } = process;
  const issuer = options.issuer ?? env.AUTH_ANTEROOM_ISSUER ?? "";
  const clientId = options.clientId ?? env.AUTH_ANTEROOM_ID ?? "";
  const clientSecret = options.clientSecret ?? env.AUTH_ANTEROOM_SECRET ?? "";
  const missing = Object.entries({
    AUTH_SECRET: cookieSecrets(secret).length > 0,
    AUTH_ANTEROOM_ID: clientId,
    AUTH_ANTEROOM_SECRET: clientSecret,
    AUTH_ANTEROOM_ISSUER: issuer,
  }).flatMap(([name, value]) => (value ? [] : [name]));
  if (missing.length > 0) {
    throw new SetupError(
      `${missing.join(", ")} ${missing.length > 1 ? "are" : "is"} not set. \`anteroom dev\` and ` +
        "`anteroom client add ID --nextjs APP_URL` each print the lines for .env.local.",
    );
  }
  requireAddress("AUTH_ANTEROOM_ISSUER", issuer, "Anteroom's", "http://localhost:9000");
  if (env.AUTH_URL) requireAddress("AUTH_URL", env.AUTH_URL, "this app's", "http://localhost:3000");
  return { issuer: issuer.replace(/\/$/, ""), clientId, clientSecret };
}

/** The first one encrypts. */
export function cookieSecrets(configured?: string | string[]): string[] {
  const all = configured?.length
    ? [configured].flat()
    : COOKIE_SECRETS.map((name) => process.env[name]);
  return all.flatMap((secret) => secret ?? []).filter(Boolean);
}

export function requireAddress(name: string, value: string, whose: string, example: string): void {
  if (/^https?:\/\//i.test(value) && URL.canParse(value)) return;
  throw new SetupError(`${name} is not an address. Set it to ${whose}, like ${example}.`);
}

/** `AUTH_URL`, if it is set and is an address. */
export function authUrl(): URL | undefined {
  const url = process.env.AUTH_URL ?? process.env.NEXTAUTH_URL;
  return url && URL.canParse(url) ? new URL(url) : undefined;
}

export function openedAt(headers: Headers): string {
  const host = headers.get("x-forwarded-host") ?? headers.get("host") ?? "localhost";
  return `${headers.get("x-forwarded-proto") ?? "http"}://${host}`;
}

export function appOrigin(headers: Headers): string {
  return authUrl()?.origin ?? openedAt(headers);
}
