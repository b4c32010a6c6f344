/** What a signed-out visitor gets from an app whose developer forgot a line. */
import { readFile } from "node:fs/promises";
import { parseEnv } from "node:util";
import type { Page } from "@playwright/test";
import { variants } from "../../support/extent";
import { inspect } from "../../support/audit";
import { launchWithPort3000At } from "../../support/dev";
import { test } from "../../support/hurried-app";
import { errorsOn, expect } from "../../support/new-app-fixtures";
import { ada } from "../../support/provider";
import type { Settings } from "../../support/service";
import {
  enterPassword,
  expectHeading,
  expectSignInPage,
  follow,
  fromMenu,
  press,
} from "../../support/steps";
import { askAsWritten, HEADER_SETS, spellingsOf } from "../../support/ways-round";

const SECRET = /Secret /;

/** The app's own answer is a redirect with nothing in it, and the page shows after a sign-in. */
async function expectSentToSignIn(page: Page, address: string, heading: string) {
  const first = await page.request.get(address, { maxRedirects: 0 });
  expect(first.status()).toBe(307);
  expect(await first.text()).not.toMatch(SECRET);
  await page.goto(address);
  await expectSignInPage(page);
  await enterPassword(page, ada);
  await expectHeading(page, heading);
}

const fetchFrom = (page: Page, path: string) =>
  page.evaluate(async (path) => {
    const response = await fetch(path);
    const caching = ["cache-control", "cdn-cache-control", "surrogate-control"].map((name) =>
      response.headers.get(name),
    );
    return { status: response.status, text: await response.text(), caching };
  }, path);

for (const cacheComponents of variants([true], [false])) {
  test.describe(`cacheComponents ${cacheComponents ? "on" : "off"}`, () => {
    test.use({ cacheComponents });

    test("a page and a route with no guard are refused, and no cache may keep them", async ({
      page,
      origin,
    }) => {
      const errors = errorsOn(page);
      await page.goto(origin, { waitUntil: "networkidle" });
      await follow(page, "Ledger");
      await expectSignInPage(page);
      expect(errors).toEqual([]);
      await page.goto(origin);
      for (const path of ["/api/ledger", "/dashboard/export"]) {
        const { status, text } = await fetchFrom(page, path);
        expect([status, JSON.parse(text)]).toMatchObject([401, { error: "unauthorized" }]);
      }
      expect((await page.goto(`${origin}/api/ledger`))?.status()).toBe(401);
      await inspect(page, "app-signed-out");

      await expectSentToSignIn(page, `${origin}/dashboard/ledger`, "Secret ledger");
      for (const path of [
        "/dashboard/ledger",
        "/api/ledger",
        "/dashboard/export",
        "/old",
        "/statement.png",
      ]) {
        const caching = ["private, no-store", "no-store", "no-store"];
        expect(await fetchFrom(page, path), path).toMatchObject({ status: 200, caching });
      }
      const { headers } = await fetch(origin);
      expect(headers.get("cache-control")).toContain("s-maxage");
    });

    test("an action with no guard does not run, with scripts or without", async ({
      page,
      origin,
      provider,
      settings,
      browser,
    }) => {
      const payments = () => readFile(settings.PAYMENTS, "utf8");
      await expectSentToSignIn(page, `${origin}/dashboard/ledger`, "Secret ledger");
      await page.waitForLoadState("networkidle");
      const posted = page.waitForRequest((request) => request.method() === "POST");
      await press(page, "Pay");
      await expect.poll(payments).toBe("paid\n");
      const action = await posted;
      const storageState = await page.context().storageState();
      const context = await browser.newContext({ storageState, javaScriptEnabled: false });
      const plain = await context.newPage();
      await plain.goto(`${origin}/dashboard/ledger`);

      provider.run(["user", "logout", ada.email]);
      const answered = page.waitForResponse((response) => response.request().method() === "POST");
      await press(page, "Pay");
      expect((await answered).status()).toBe(401);
      await expectSignInPage(page);
      // Behind a `loading.tsx` the form may be hidden until a script shows it.
      await plain.locator("form button").dispatchEvent("click");
      await expectHeading(plain, "You are signed out");
      await context.close();
      const headers = { "next-action": action.headers()["next-action"] ?? "" };
      for (const path of ["/dashboard/ledger", "/"]) {
        await (await fetch(origin + path, { method: "POST", headers, body: "[]" })).text();
      }
      expect(await payments()).toBe("paid\n");
    });

    test("a page whose guard is in its layout is refused", async ({ page, origin }) => {
      await expectSentToSignIn(page, `${origin}/reports`, "Secret reports");
    });

    test("a page whose guard is not awaited is refused, and the lint finds it and the action", async ({
      page,
      origin,
      built,
    }) => {
      await page.goto(`${origin}/admin`);
      await expectSignInPage(page);
      expect((await askAsWritten(origin, "/admin")).body).not.toMatch(SECRET);

      expect(await built.lintErrors()).toEqual([
        "app/admin/page.tsx anteroom/awaited-guard",
        "app/dashboard/ledger/page.tsx anteroom/guarded-action",
      ]);
    });

    test("no spelling, header, data request or image leads round the proxy", async ({
      origin,
      built,
    }) => {
      const data = `/_next/data/${await built.read(".next/BUILD_ID")}`;
      const paths = [
        ...["/dashboard/ledger", "/api/ledger", "/reports", "/old", "/statement.png"].flatMap(
          spellingsOf,
        ),
        ...[`${data}/old.json`, `${data}/dashboard/ledger.json`, `${data}/help/../old.json`],
        ...["/_next/static", "/_next/image", "/_next/staticky", "/_next/data", "/api/auth"].map(
          (start) => `${start}/ledger`,
        ),
        ...["/letters/sample?nxtPid=1", "/letters/sample?id=1", "/letters/%73ample", "/letters/1"],
      ];
      const opened = [];
      for (const [path, headers] of [
        ...paths.map((path) => [path, {}] as const),
        ...HEADER_SETS.flatMap((headers) =>
          ["/dashboard/ledger", "/old", `${data}/old.json`, "/letters/sample?nxtPid=1"].map(
            (path) => [path, headers] as const,
          ),
        ),
      ]) {
        const { body } = await askAsWritten(origin, path, headers);
        if (SECRET.test(body) || body.includes("IHDR")) opened.push([path, headers]);
      }
      expect(opened).toEqual([]);
      expect((await askAsWritten(origin, "/letters/sample")).body).toContain("A sample");

      const optimized = async (path: string) =>
        (await fetch(`${origin}/_next/image?w=64&q=75&url=${encodeURIComponent(path)}`)).ok;
      expect(await optimized("/logo.png")).toBe(true);
      for (const path of spellingsOf("/statement.png"))
        expect(await optimized(path), path).toBe(false);
    });

    test("neither Back nor another tab shows a page after its user has signed out", async ({
      built,
      provider,
      appPort,
      started,
    }) => {
      const origin = "http://localhost:3000";
      const printed = provider.run(["client", "add", "app", "--nextjs", origin]);
      provider.addUser(ada);
      await started(built.server("start", appPort, { settings: parseEnv(printed) as Settings }));
      const browser = await launchWithPort3000At(appPort);
      try {
        const context = await browser.newContext();
        const [page, other] = [await context.newPage(), await context.newPage()];
        await other.goto(origin, { waitUntil: "networkidle" });
        await page.goto(`${origin}/dashboard`);
        await enterPassword(page, ada);
        await expectHeading(page, `Hello, ${ada.name}`);
        // These documents began as the static page, one of them before the sign-in.
        await page.goto(origin, { waitUntil: "networkidle" });
        for (const tab of [other, page]) {
          await follow(tab, "Ledger");
          await expectHeading(tab, "Secret ledger");
        }
        await page.goto(`${origin}/dashboard`);
        await fromMenu(page, "Sign out");
        await page.waitForURL(`${origin}/`);

        await expectSignInPage(other);
        await page.evaluate(() => history.go(-2));
        await expect.poll(() => page.url()).toContain(`${provider.issuer}/login`);

        // A logout at Anteroom changes no cookie of the app's. The tab asks when the user returns.
        await enterPassword(other, ada);
        await expectHeading(other, "Secret ledger");
        await other.waitForLoadState("networkidle");
        provider.run(["user", "logout", ada.email]);
        await other.evaluate(() => dispatchEvent(new Event("focus")));
        await expectSignInPage(other);
      } finally {
        await browser.close();
      }
    });
  });
}
