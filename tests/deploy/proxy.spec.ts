/** Anteroom and the example app over https, each behind Caddy. */
import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:https";
import { promisify } from "node:util";
import { test as base, expect, stopAndKeepLog } from "../browser/support/fixtures";
import { anteroomBinary } from "../browser/support/paths";
import { freePort } from "../browser/support/ports";
import { ada, type Provider } from "../browser/support/provider";
import { environment, type Service, type Settings } from "../browser/support/service";
import { rootCertificate, startCaddy } from "./caddy";
import { walkMainPath } from "./main-path";

interface Fixtures {
  issuer: string;
  appOrigin: string;
  /** The ranges of a CDN in front of Caddy. */
  cdn: string | undefined;
  caddy: Service;
}

/* eslint no-empty-pattern: off -- Playwright reads a fixture's needs from this pattern. */
const test = base.extend<Fixtures>({
  // The app and `doctor` check the certificate; Chromium cannot be handed a CA.
  ignoreHTTPSErrors: true,
  issuer: async ({}, use) => use(`https://localhost:${await freePort()}`),
  appOrigin: async ({}, use) => use(`https://ledger.localhost:${await freePort()}`),

  cdn: [undefined, { option: true }],

  providerSettings: ({ issuer, cdn }, use) =>
    use({
      ANTEROOM_ISSUER: issuer,
      ANTEROOM_SECRET: randomBytes(32).toString("hex"),
      ANTEROOM_TRUSTED_PROXIES: `127.0.0.1 ${cdn ?? ""}`,
    }),

  caddy: [
    async ({ folder, issuer, provider, cdn }, use, info) => {
      const caddy = await startCaddy(folder, issuer, Number(new URL(provider.issuer).port), cdn);
      await use(caddy);
      await stopAndKeepLog(caddy, "proxy", info);
    },
    { auto: true },
  ],

  client: ({ provider, appOrigin }, use) => use(provider.addClient("ledger", appOrigin)),

  appSettings: async ({ folder, issuer, appOrigin, appPort }, use, info) => {
    const caddy = await startCaddy(folder, appOrigin, appPort);
    await use({
      AUTH_URL: appOrigin,
      AUTH_ANTEROOM_ISSUER: issuer,
      NODE_EXTRA_CA_CERTS: rootCertificate(folder),
    });
    await stopAndKeepLog(caddy, "app-proxy", info);
  },
});

test("the main path works, with __Host- cookies and HSTS", async ({
  page,
  newBrowser,
  app,
  mailbox,
  issuer,
}) => {
  await walkMainPath(page, await newBrowser(), app, mailbox);

  const cookies = (await page.context().cookies()).filter(({ domain }) => domain === "localhost");
  const flags = { secure: true, httpOnly: true, sameSite: "Lax", path: "/" };
  expect(cookies.toSorted((a, b) => a.name.localeCompare(b.name))).toMatchObject([
    { name: "__Host-anteroom_browser", ...flags },
    { name: "__Host-anteroom_mailed", ...flags },
    { name: "__Host-anteroom_session", ...flags },
    { name: "__Host-anteroom_zone", ...flags },
  ]);
  const account = await page.goto(`${issuer}/account`);
  expect(await account?.headerValue("strict-transport-security")).toContain("max-age=31536000");
});

test("the proxy logs no secret, even while Anteroom is down", async ({
  page,
  newBrowser,
  app,
  mailbox,
  issuer,
  provider,
  caddy,
}) => {
  const secrets = new Map<string, string>();
  page.on("request", (request) => {
    for (const [name, value] of new URL(request.url()).searchParams) {
      if (name === "token" || name === "code") secrets.set(name, value);
    }
  });
  await walkMainPath(page, await newBrowser(), app, mailbox);
  expect([...secrets.keys()]).toEqual(["token", "code"]);
  for (const { name, value } of await page.context().cookies(issuer)) secrets.set(name, value);

  await provider.stop();
  const link = `${issuer}/verify-email?token=${secrets.get("token")}`;
  expect((await page.request.get(link, { headers: { Referer: link } })).status()).toBe(502);

  await expect
    .poll(() => caddy.output)
    .toMatch(/http\.log\.access.*"uri":"\/verify-email.*"status":502/);
  expect(caddy.output).toMatch(/http\.log\.error.*"uri":"\/verify-email/);
  for (const secret of secrets.values()) expect(caddy.output).not.toContain(secret);
  expect(caddy.output).not.toMatch(/Basic |Bearer /);
});

/** The address in the history, for a call from `localAddress` that claims to forward. */
async function addressSeen(
  { folder, issuer, provider }: { folder: string; issuer: string; provider: Provider },
  localAddress: string,
  forwardedFor: string,
): Promise<string> {
  const { key } = JSON.parse(provider.run(["admin-key", "add", localAddress, "--json"]));
  const call = request(`${issuer}/admin/v1/users`, {
    method: "POST",
    ca: readFileSync(rootCertificate(folder)),
    family: 4,
    localAddress,
    headers: {
      Authorization: `Bearer ${key}`,
      "Content-Type": "application/json",
      "X-Forwarded-For": forwardedFor,
    },
  });
  const user = { ...ada, email: `${localAddress}@example.com` };
  const [response] = await once(call.end(JSON.stringify(user)), "response");
  expect(response.resume().statusCode).toBe(201);

  const [newest] = JSON.parse(provider.run(["events", "--json"]));
  expect(newest.kind).toBe("user.created");
  return newest.ip;
}

test("the history has the caller's address, not the proxy's or a claimed one", async ({
  folder,
  issuer,
  provider,
}) => {
  expect(await addressSeen({ folder, issuer, provider }, "127.0.0.2", "127.0.0.3")).toBe(
    "127.0.0.2",
  );
});

test.describe("behind a CDN", () => {
  test.use({ cdn: "127.0.8.0/24 127.0.9.0/24" });

  test("only the CDN is believed about the caller", async ({ folder, issuer, provider }) => {
    const site = { folder, issuer, provider };
    expect(await addressSeen(site, "127.0.9.1", "127.0.0.4, 127.0.0.3")).toBe("127.0.0.3");
    expect(await addressSeen(site, "127.0.0.2", "127.0.0.3")).toBe("127.0.0.2");
  });
});

test("doctor passes through the proxy, but only with a trusted certificate", async ({
  folder,
  mailbox,
  providerSettings,
}) => {
  const settings = {
    ...providerSettings,
    ANTEROOM_DATABASE_URL: `sqlite://${folder}/anteroom.db`,
    ANTEROOM_SMTP_URL: mailbox.url,
    ANTEROOM_MAIL_FROM: "accounts@example.com",
    ANTEROOM_BREACH_CHECK: "off",
  };
  // Not `provider.run`, which would block the mailbox that doctor connects to.
  const doctor = (trust: Settings) =>
    promisify(execFile)(anteroomBinary, ["doctor"], {
      cwd: folder,
      env: environment({ ...settings, ...trust }),
    });

  const { stdout } = await doctor({ SSL_CERT_FILE: rootCertificate(folder) });
  for (const check of ["database", "mail server", "discovery", "headers", "cookies"]) {
    expect(stdout).toContain(`ok    ${check}:`);
  }
  expect(stdout.match(/^WARN.*/gm)).toEqual([expect.stringContaining("breached passwords")]);
  await expect(doctor({})).rejects.toMatchObject({
    stdout: expect.stringContaining("FAIL  discovery"),
  });
});
