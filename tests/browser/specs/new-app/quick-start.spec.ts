import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parseEnv } from "node:util";
import type { Browser } from "@playwright/test";
import { launchWithPort3000At, waitForMail } from "../../support/dev";
import { runsAll, variants } from "../../support/extent";
import { filesShown, quickStart } from "../../support/manual";
import { NewApp, shell, type Mode } from "../../support/new-app";
import { errorsOn, expect, test as base } from "../../support/new-app-fixtures";
import { apps, repository } from "../../support/paths";
import { ada } from "../../support/provider";
import {
  askToSignUp,
  choosePassword,
  enterPassword,
  expectHeading,
  expectSignInPage,
  field,
  follow,
  fromMenu,
  press,
  setUpAccount,
} from "../../support/steps";

const DASHBOARD = "http://localhost:3000/dashboard";

const test = base.extend<{ mappedBrowser: Browser }>({
  mappedBrowser: async ({ appPort }, use) => {
    const browser = await launchWithPort3000At(appPort);
    await use(browser);
    await browser.close();
  },
});

for (const mode of variants<Mode>(["dev"], ["start"])) {
  test(`the README's app under next ${mode}: sign up, lose the session to a reset, sign out`, async ({
    quickStarted: { app, dev },
    appPort,
    started,
    mappedBrowser: browser,
  }) => {
    expect(quickStart().at(-1)).toBe("npm run dev");
    expect(await app.read("next.config.ts")).toContain("cacheComponents: true");
    if (mode === "start") await app.run("npm run lint -- --max-warnings 0 && npm run build");
    const server = await started(app.server(mode, appPort));
    const person = { ...ada, email: `${mode}@example.com` };
    const [page, phone] = [await browser.newPage(), await browser.newPage()];
    const errors = errorsOn(page);

    await page.goto(DASHBOARD);
    await askToSignUp(page, person);
    await page.goto(await waitForMail(page, person.email, "Confirm your address"));
    await setUpAccount(page, person);
    await press(page, "Not now");
    await expectHeading(page, `Hello, ${person.name}`);
    await expect(page).toHaveURL(DASHBOARD);

    const renewed = { ...person, password: "a quite different set of words" };
    await phone.goto(`${dev.issuer}/login`);
    await follow(phone, "Forgot your password?");
    await expectHeading(phone, "Reset your password");
    await field(phone, "Email").fill(person.email);
    await press(phone, "Send the link");
    await phone.goto(await waitForMail(phone, person.email, "Reset your"));
    await choosePassword(phone, renewed.password);
    await press(phone, "Not now");
    await page.reload({ waitUntil: "commit" });
    await expectSignInPage(page);

    await enterPassword(page, renewed);
    await fromMenu(page, "Sign out");
    await page.waitForURL("http://localhost:3000/");
    await page.goto(DASHBOARD, { waitUntil: "commit" });
    await expectSignInPage(page);
    expect(errors).toEqual([]);
    expect(server.output).not.toMatch(/\[anteroom]|\[auth]|error/i);
  });
}

test("the guide to organizations ends on a firm's page, which an outsider does not get", async ({
  quickStarted: { app: first, dev },
  folder,
  appPort,
  started,
  mappedBrowser: browser,
}) => {
  const app = await first.another(folder);
  await app.write(filesShown("A page for each firm", "docs/organizations.md"));
  await app.run(`cp '${first.folder}/.env.local' . && npx anteroom-authjs init`);
  await app.run("npm run lint -- --max-warnings 0 && npm run build");
  await started(app.server("start", appPort));
  const [page, person] = [await browser.newPage(), { ...ada, email: "founder@example.com" }];
  await page.goto(DASHBOARD);
  await askToSignUp(page, person);
  await page.goto(await waitForMail(page, person.email, "Confirm your address"));
  await setUpAccount(page, person);
  await press(page, "Not now");
  await expectHeading(page, `Hello, ${person.name}`);

  await page.goto(`${dev.issuer}/organizations`);
  await follow(page, "Create an organization");
  await field(page, "Name").fill("Acme");
  await press(page, "Create an organization");
  await page.getByRole("link", { name: /^Back to/ }).click();
  await expect(page.getByText("You are: owner")).toBeVisible();
  await page.goto("http://localhost:3000/another-firm");
  await expectHeading(page, "404");
});

test("a second new-app changes nothing", async ({ quickStarted: { app, checkout } }) => {
  test.skip(!runsAll, "It repeats the first new-app.");
  const contents = () =>
    app.run("find app *.ts *.mjs .env.local -type f | sort | xargs -d '\\n' cksum");
  const before = await contents();

  expect(await shell(checkout, quickStart()[0] ?? "")).not.toMatch(/Wrote|Add(ed| to)|Put /);
  expect(await contents()).toBe(before);
});

test("new-app takes an app that exists, with its port and settings, and no other folder", async ({
  quickStarted: { app: first, checkout },
  folder,
}) => {
  test.skip(!runsAll, "It repeats the first new-app.");
  const newApp = (path: string) => shell(checkout, `npm run --silent new-app -- '${path}'`);
  const app = await first.another(folder);
  // Copies, since an install may write into a file that the first app shares.
  await app.run(
    `rm -r node_modules/anteroom-authjs node_modules/.package-lock.json && mv ../other '../My app'`,
  );
  const moved = new NewApp(join(folder, "My app"));
  await moved.edit("package.json", "next dev", "next dev --port 4000");
  await moved.edit("next.config.ts", "cacheComponents", 'basePath: "/bank", $&');
  await moved.write({ ".env.local": "AUTH_SECRET=mine\nDATABASE_URL=file:a.db" });

  expect(await newApp(moved.folder)).toContain("http://localhost:4000/bank/dashboard");
  expect(parseEnv(await moved.read(".env.local"))).toMatchObject({
    AUTH_SECRET: "mine",
    DATABASE_URL: "file:a.db",
    AUTH_URL: "http://localhost:4000/bank/api/auth",
    AUTH_ANTEROOM_ID: "my-app-2",
  });
  expect(await moved.read("auth.ts")).toContain('publicPaths: ["/"]');
  await expect(newApp(folder)).rejects.toThrow(/neither empty nor a Next\.js app/);
  await expect(newApp(join(moved.folder, "auth.ts"))).rejects.toThrow(/is a file/);
});

test("the docs show the files that init writes and that the stock app has", async () => {
  const templates = join(repository, "integrations/authjs/templates");
  const { "app/dashboard/loading.tsx": forCacheComponents, ...stock } =
    filesShown("The stock entry");
  for (const [folder, files] of [
    [templates, filesShown("What init writes")],
    [apps.stock, stock],
  ] as const) {
    expect(Object.keys(files)).toContain("auth.ts");
    for (const [path, text] of Object.entries(files)) {
      expect(text, path).toBe(await readFile(join(folder, path), "utf8"));
    }
  }
});
