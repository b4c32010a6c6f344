/**
 * `npm run add-release` keeps a cookie and an export of the commit that is checked out.
 * For another commit, give its checkout, below this one, and name its binary in `ANTEROOM_BIN`.
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { decode } from "next-auth/jwt";
import { NextRequest } from "next/server";
import type * as Package from "anteroom-authjs";
import { repository } from "../browser/support/paths";
import type { Provider } from "../browser/support/provider";
import { withProvider } from "./provider";
import { exportedPeople, filesOf, type KeptCookie } from "./releases";
import { cookiesOf, signInAt } from "./sign-in";

const [own, imported] = exportedPeople;
const IMPORTED_HASH = "$2b$04$abcdefghijklmnopqrstuuyx2n0Zzopyr9QuYTMCfOJJOj526QVoC";

function usersExport(provider: Provider, folder: string): string {
  provider.addUser(own, ["admin", "teller"]);
  const rows = [
    { id: "legacy|42", email: imported.email, name: imported.name, passwordHash: IMPORTED_HASH },
    { id: "43", email: "off@example.com", name: "Off", disabled: true },
    { id: "44", email: "new@example.com", name: "New", emailVerified: false },
  ];
  writeFileSync(join(folder, "in.json"), JSON.stringify(rows));
  provider.run(["user", "import", "in.json"]);
  return provider.run(["user", "export"]);
}

/** Has that checkout's package sign in, for an app that adds a field of its own. */
async function sessionCookie(checkout: string, provider: Provider): Promise<KeptCookie> {
  const entry = join(checkout, "integrations/authjs/src/index.ts");
  const { Anteroom } = (await import(entry)) as typeof Package;
  const [origin, secret] = ["http://app.localhost", "a key that only this fixture uses"];
  const { client_id: clientId, client_secret: clientSecret } = provider.addClient("app", origin);
  const { GET, POST } = Anteroom({
    secret,
    trustHost: true,
    callbacks: { jwt: ({ token }) => ({ ...token, plan: "gold" }) },
    anteroom: { publicPaths: [], issuer: provider.issuer, clientId, clientSecret },
  }).handlers;
  const request = (address: string, cookie = "", init = {}) =>
    new NextRequest(new URL(address, origin), { headers: { cookie }, ...init });

  const csrf = await GET(request("/api/auth/csrf"));
  const form = {
    method: "POST",
    body: new URLSearchParams((await csrf.json()) as Record<string, string>),
  };
  const start = await POST(request("/api/auth/signin/anteroom", cookiesOf(csrf), form));
  const callback = await signInAt(start.headers.get("location") ?? "", own);
  const writtenAt = Date.now();
  const done = await GET(request(callback.href, cookiesOf(start)));

  const [cookie = "", salt = "", token] =
    /(authjs\.session-token)=([^;]+)/.exec(cookiesOf(done)) ?? [];
  const stored = await decode<{ anteroom: { refreshToken: string } }>({ token, secret, salt });
  if (!stored) throw new Error("The package wrote no session cookie.");
  const session = await GET(request("/api/auth/session", cookie));
  const { id, name, email } = ((await session.json()) as Pick<KeptCookie, "user">).user;
  const { refreshToken } = stored.anteroom;
  return { secret, cookie, writtenAt, refreshToken, user: { id, name, email } };
}

async function addRelease(checkout: string): Promise<void> {
  const git = (...words: string[]) =>
    execFileSync("git", words, { cwd: checkout }).toString().trim();
  if (git("status", "--porcelain")) throw new Error("Commit first: a release is a commit.");
  const files = filesOf(git("rev-parse", "--short=7", "HEAD"));
  if (existsSync(files.folder)) throw new Error(`${files.folder} exists, and is never changed.`);

  const { users, cookie } = await withProvider(async (provider, folder) => ({
    users: usersExport(provider, folder),
    cookie: await sessionCookie(checkout, provider),
  }));
  mkdirSync(files.folder);
  writeFileSync(files.cookie, `${JSON.stringify(cookie, null, 2)}\n`);
  writeFileSync(files.users, users);
  console.log(`Wrote ${files.folder}. Commit it.`);
}

addRelease(resolve(process.argv[2] ?? repository)).catch((error: unknown) => {
  console.error(String(error));
  process.exitCode = 1;
});
