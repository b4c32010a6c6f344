/** The switcher, the user's zone, and mail in other languages. `audit` sees to every page. */
import type { Page } from "@playwright/test";
import { expectOnlyMessages, inspect } from "../support/audit";
import { expect, test } from "../support/fixtures";
import { PSEUDO, textOutsideMessages } from "../support/languages";
import { ada } from "../support/provider";
import { enterPassword, expectHeading, openAccount, press, signIn } from "../support/steps";

const submit = (page: Page) => page.locator("main .primary").click();

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, locale: "fr-CA" });

  test("the switcher changes the language and keeps the way back to the app", async ({
    page,
    app,
    provider,
  }) => {
    provider.addUser(ada);
    await page.goto(`${app.origin}/dashboard`);
    await expect(page.locator("html")).toHaveAttribute("lang", "fr");
    await page.locator(".languages summary").click();
    await press(page, "English");
    await expectHeading(page, "Sign in to Ledger");
    await enterPassword(page, ada);
    await expect(page).toHaveURL(`${app.origin}/dashboard`);
  });
});

test.describe("in Tokyo", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  test("activity is in local time", async ({ page, app, provider }) => {
    provider.addUser(ada);
    const now = () =>
      new Date().toLocaleTimeString("en-GB", { timeZone: "Asia/Tokyo", timeStyle: "short" });
    const before = now();
    await signIn(page, app, ada);
    const shown = new RegExp(`^Ledger · (${before}|${now()}) · `);
    await openAccount(page, provider, "Activity");
    await expect(page.locator(".events p > span").first()).toHaveText(shown);
  });
});

test("the pseudo-language would notice text that is in no message", async ({ page, provider }) => {
  await page.goto(`${provider.issuer}/login?ui_locales=${PSEUDO}`);
  await page.locator("h1").evaluate((heading) => heading.after("Left behind"));
  expect(await textOutsideMessages(page, ["Anteroom"])).toEqual(["Left behind"]);
});

test.describe("mail", () => {
  test.use({ providerSettings: { ANTEROOM_SUPPORT_URL: "mailto:help@example.com" } });

  for (const language of ["en", "de", "ar", PSEUDO]) {
    test(`reads well in ${language}`, async ({ page, provider, mailbox, newBrowser }) => {
      const email = "new@example.com";
      await page.goto(`${provider.issuer}/signup`);
      await page.locator(".languages summary").click();
      await page.locator(`.languages button[lang="${language}"]`).click();
      await expect(page.locator(".languages")).not.toHaveAttribute("open");
      await page.locator("#email").fill(email);
      await submit(page);
      const { html = "" } = await mailbox.take(email, /./);
      const reader = await newBrowser();
      await reader.setContent(html);
      await expect(reader.locator("html")).toHaveAttribute("lang", language);
      await (language === PSEUDO ? expectOnlyMessages : inspect)(
        reader,
        `mail-sign-up.${language}`,
      );
    });
  }
});
