import { execFile } from "node:child_process";
import { parseEnv, promisify } from "node:util";
import { lastMail, signInAs } from "anteroom-authjs/testing";
import { App } from "../support/app";
import { inspect } from "../support/audit";
import { launchOptions } from "../support/chromium";
import { Dev } from "../support/dev";
import { expect, test as base, stopAndKeepLog } from "../support/fixtures";
import { anteroomBinary, apps } from "../support/paths";
import { freePort } from "../support/ports";
import { environment, type Settings } from "../support/service";
import { expectHeading, expectSignInPage, field, press } from "../support/steps";

const run = promisify(execFile);

const test = base.extend<{ dev: Dev; where: { issuer: string; app: string } }>({
  dev: async ({ folder }, use, info) => {
    const dev = new Dev(await freePort(), folder);
    await dev.start();
    await use(dev);
    await stopAndKeepLog(dev, "dev", info);
  },
  where: async ({ dev, folder, appPort }, use, info) => {
    const manage = async (line: string) =>
      (
        await run(anteroomBinary, `--env-file .anteroom-dev/env ${line}`.split(" "), {
          cwd: folder,
          env: environment({}),
        })
      ).stdout;
    const settings = parseEnv(
      await manage(`client add ledger --nextjs http://localhost:${appPort}`),
    ) as Settings;
    const made = await manage(
      "admin-key add ledger --scope users:read,users:invite,users:metadata --json",
    );
    const app = new App(appPort, apps.example, {
      ...settings,
      AUTH_ANTEROOM_ADMIN_KEY: (JSON.parse(made) as { key: string }).key,
    });
    await app.start();
    await use({ issuer: dev.issuer, app: app.origin });
    await stopAndKeepLog(app, "app", info);
  },
});

test("the example app's own tests pass", async ({ where }) => {
  const env = environment({
    AUTH_URL: where.app,
    AUTH_ANTEROOM_ISSUER: where.issuer,
    CHROMIUM_BIN: launchOptions().executablePath ?? "",
  });
  const tests = run("npx", ["playwright", "test", "--workers=1", "--timeout=90000"], {
    cwd: apps.example,
    env,
  });
  const { stdout } = await tests.catch((failure: unknown) => failure as { stdout: string });
  expect(stdout).toContain("6 passed");
});

test("the menu works by keyboard, closes when it is left, and signs out", async ({
  page,
  where,
}) => {
  await signInAs(page, { ...where, name: "Éva  de Ördög", roles: ["admin"] });
  const [opener, account] = [
    page.getByLabel(/^Account menu/),
    page.getByRole("link", { name: "Manage account" }),
  ];
  await expect(opener).toHaveText("ÉÖ");
  await opener.press("Enter");
  await inspect(page, "app-menu");
  await expect(account).toHaveAttribute("href", `${where.issuer}/account`);
  await page.keyboard.press("Tab");
  await expect(account).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
  await expect(account).toBeHidden();
  await opener.click();
  await page.getByRole("heading", { level: 1 }).click();
  await expect(account).toBeHidden();
  await page.addStyleTag({
    content: ".anteroom-menu{position:fixed;left:0;color:#fff;--background:0 0% 100%}",
  });
  await opener.click();
  await expect(account).toBeInViewport({ ratio: 1 });
  await expect(account).toHaveCSS("color", "lch(0 0 0)");
  await page.goto(`${where.app}/admin/users`);
  await inspect(page, "app-users");

  await page.goto(`${where.app}/dashboard`);
  await opener.click();
  await press(page, "Sign out");
  await page.waitForURL(`${where.app}/`);
  await page.goto(`${where.app}/dashboard`);
  await expectSignInPage(page);
});

test("one page can be one user after another, and the same one at a lower level", async ({
  page,
  where,
}) => {
  const { email } = await signInAs(page, { ...where, level: "phr", roles: ["admin"] });
  await expect(page.getByTestId("level")).toHaveText("phr");
  await signInAs(page, { ...where, email, roles: [] });
  await expect(page.getByTestId("level")).toHaveText("pwd");
  await expect(page.getByTestId("roles")).toHaveText("none");
  await signInAs(page, { ...where, path: "transfer" });
  await expect(page).toHaveURL(`${where.app}/transfer`);
  await page.goto(`${where.app}/api/auth/restart?callbackUrl=nowhere`);
  await expect(page).toHaveURL(`${where.app}/transfer`);
  const other = await signInAs(page, where);
  await expect(page.getByTestId("user-id")).toHaveText(other.id);
  await expect(signInAs(page, { ...where, roles: ["a,b"] })).rejects.toThrow(/no comma/);
});

test("dev gives a mail's code, has no limit by IP, and signs in for no web page", async ({
  page,
  dev,
}) => {
  for (let count = 0; count < 7; count++) {
    await page.goto(`${dev.issuer}/${count < 6 ? "forgot-password" : "signup"}`);
    await field(page, "Email").fill(`user${count}@example.com`);
    await page.keyboard.press("Enter");
    await expectHeading(page, "Check your email");
  }
  expect((await lastMail("USER6@example.com", dev)).code).toMatch(/^\d{8}$/);
  const data = { email: "eve@example.com", password: "a long enough phrase" };
  for (const headers of [
    { origin: "https://evil.example" },
    { host: "evil.example" },
  ] as Settings[]) {
    expect((await page.request.post(`${dev.issuer}/dev/sign-in`, { data, headers })).status()).toBe(
      403,
    );
  }
});

test("under serve the helpers have nothing to call", async ({ page, provider }) => {
  await expect(signInAs(page, provider)).rejects.toThrow(/404\. These helpers work only against/);
  await expect(lastMail("ada@example.com", provider)).rejects.toThrow(/404/);
});
