/** A new app on Better Auth, with the files that the manual shows. */
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { addPasskey, signInAs } from "anteroom-authjs/testing";
import { filesShown } from "../../support/manual";
import { shell, type NewApp } from "../../support/new-app";
import { expect, INSTALLING, test as base } from "../../support/new-app-fixtures";
import { apps, repository } from "../../support/paths";
import { freePort } from "../../support/ports";
import type { Settings } from "../../support/service";
import {
  enterPassword,
  expectHeading,
  expectSignInPage,
  field,
  fromMenu,
  press,
} from "../../support/steps";

/** Next.js loads it once for the proxy and again for the pages. */
const DATABASE = `import { memoryAdapter } from "better-auth/adapters/memory";

const shared = globalThis as { tables?: Record<string, unknown[]> };
const user = ["imported", "unproved"].map((id) => ({ id, name: id, email: id + "@example.com", emailVerified: false }));
export const database = memoryAdapter((shared.tables ??= { user, session: [], account: [], verification: [] }));`;

const ADMIN = `import { requireRole } from "@/auth";

export default async function Admin() {
  const { user } = await requireRole("admin");
  return <h1>{\`\${user.name} is on \${String(user.metadata.plan)}\`}</h1>;
}`;

async function build(app: NewApp, first: NewApp): Promise<void> {
  const manifest = await readFile(
    join(repository, "node_modules/better-auth/package.json"),
    "utf8",
  );
  const { version } = JSON.parse(manifest) as { version: string };
  // Copies, since an install may write into a file that the first app shares.
  await app.run(`rm node_modules/.package-lock.json && cp '${first.folder}'/*.tgz .`);
  await app.run(`npm install --no-audit --no-fund better-auth@${version}`);
  await app.write({
    ...filesShown("What init writes"),
    ...filesShown("Better Auth"),
    "database.ts": DATABASE,
    "app/admin/page.tsx": ADMIN,
  });
  for (const part of [
    "app/transfer",
    "app/card",
    "app/[org]",
    "lib/accounts.ts",
    "lib/ledgers.ts",
  ]) {
    await cp(join(apps.example, part), join(app.folder, part), { recursive: true });
  }
  await app.edit("next.config.ts", /cacheComponents: true,\s*partialPrefetching: true,/, "");
  await app.run("npm run build");
}

interface Site {
  app: string;
  issuer: string;
  manage: (line: string) => Promise<string>;
}

const test = base.extend<object, { site: Site }>({
  site: [
    async ({ quickStarted: { app: first, dev, checkout } }, use) => {
      const [folder, port] = [
        await mkdtemp(join(tmpdir(), "anteroom-better-auth-")),
        await freePort(),
      ];
      const manage = (line: string) =>
        shell(checkout, `target/debug/anteroom --env-file .anteroom-dev/env ${line} 2>/dev/null`);
      const app = await first.another(folder);
      await build(app, first);
      const settings = parseEnv(
        await manage(`client add better --nextjs http://localhost:${port}`),
      ) as Settings;
      const server = app.server("start", port, { settings });
      await server.start();
      await use({ app: `http://localhost:${port}`, issuer: dev.issuer, manage });
      await server.stop();
      await rm(folder, { recursive: true });
    },
    INSTALLING,
  ],
});

test("a role, metadata and a logout at Anteroom each reach the next request", async ({
  page,
  site,
}) => {
  const user = await signInAs(page, {
    ...site,
    name: "Ada",
    roles: ["admin"],
    metadata: { plan: "pro" },
    path: "/admin",
  });
  await expectHeading(page, "Ada is on pro");
  const session = await (await page.request.get(`${site.app}/api/auth/session`)).text();
  expect(JSON.parse(session)).toMatchObject({ user: { anteroomId: user.id, roles: ["admin"] } });
  expect(session).not.toMatch(/anteroomGrant|ar_/);

  await site.manage(`user set-roles ${user.id} --none`);
  expect((await page.reload())?.status()).toBe(404);
  await site.manage(`user logout ${user.id}`);
  expect((await page.request.get(`${site.app}/api/auth/list-sessions`)).status()).toBe(401);
  await page.goto(`${site.app}/transfer`);
  await expectSignInPage(page);
  await enterPassword(page, user);
  await expect(page).toHaveURL(`${site.app}/transfer`);

  await page.goto(`${site.app}/dashboard`);
  await fromMenu(page, "Sign out");
  await page.waitForURL(`${site.app}/`);
  await page.goto(`${site.app}/dashboard`, { waitUntil: "commit" });
  await expectSignInPage(page);
});

test("a step-up is asked for and can be cancelled, and a passkey approves a transfer", async ({
  page,
  site,
}) => {
  await signInAs(page, site);
  await page.goto(`${site.app}/card`);
  await press(page, "Cancel");
  await expect(page).toHaveURL(`${site.app}/dashboard?step_up=cancelled`);

  const passkey = await addPasskey(page, site);
  await page.goto(`${site.app}/card`);
  await expect(page).toHaveURL(`${site.app}/card`);
  await page.goto(`${site.app}/transfer`);
  await field(page, "Amount in euros").fill("25");
  await press(page, "Move to Savings");
  await passkey.approve();
  await expect(page.getByRole("status")).toContainText("Approved: €25.00");
});

test("the next holder of an address does not get the account of the last", async ({
  page,
  site,
}) => {
  const appsId = async () =>
    (
      (await (await page.request.get(`${site.app}/api/auth/get-session`)).json()) as {
        user: { id: string };
      }
    ).user.id;
  const { email, id } = await signInAs(page, site);
  const first = await appsId();
  await site.manage(`user update ${id} --email moved-${email}`);
  await signInAs(page, { ...site, email });
  expect(await appsId()).not.toBe(first);
  await signInAs(page, { ...site, email: `moved-${email}` });
  expect(await appsId()).toBe(first);
});

test("an unverified user of the app's is linked only if they were imported", async ({
  page,
  site,
}, info) => {
  const file = info.outputPath("users.json");
  await writeFile(file, JSON.stringify([{ id: "imported", email: "imported@example.com" }]));
  await site.manage(`user import '${file}'`);
  await signInAs(page, { ...site, email: "imported@example.com" });
  const session = await page.request.get(`${site.app}/api/auth/get-session`);
  expect(await session.json()).toMatchObject({ user: { id: "imported" } });

  await signInAs(page, { ...site, email: "unproved@example.com" });
  await expect(page.getByText("never confirmed it")).toBeVisible();
});

test("each firm's page has its own roles, its policy and no outsider", async ({ page, site }) => {
  const organizations = [
    { slug: "north", roles: ["admin"] },
    { slug: "south", minLevel: "mfa" as const },
  ];
  await signInAs(page, { ...site, organizations, path: "/north" });
  await expect(page.getByTestId("org-roles")).toHaveText("admin");
  expect((await page.goto(`${site.app}/west`))?.status()).toBe(404);
  await page.goto(`${site.app}/south`);
  await expectHeading(page, "Protect your account first");
});

test("a forged callback signs nobody in, and no sign-in leaves the app", async ({
  page,
  site,
  request,
}) => {
  const forged = `${site.app}/api/auth/callback/anteroom?code=x&iss=${site.issuer}&state=retried%3D1`;
  expect((await request.get(forged)).status()).toBe(400);
  expect((await request.post(`${site.app}/api/transfers`)).status()).toBe(401);
  await signInAs(page, { ...site, path: "//evil.example/dashboard" });
  await expect(page).toHaveURL(`${site.app}/dashboard`);
});
