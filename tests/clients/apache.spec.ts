import { expect, type Page } from "@playwright/test";
import { ada } from "../browser/support/provider";
import { enterPassword, expectSignInPage, press } from "../browser/support/steps";
import { PRIVATE_TEXT, PUBLIC_TEXT, test } from "./apache";
import { addAda } from "./register";

async function signIn(page: Page, apache: string): Promise<void> {
  await page.goto(`${apache}/private/page`);
  await enterPassword(page, ada);
  await expect(page.locator("body")).toHaveText(PRIVATE_TEXT);
}

/** With the page's cookies, and without following Apache to the provider. */
const fetchPrivate = (page: Page, apache: string) =>
  page.request.get(`${apache}/private/page`, { maxRedirects: 0 });

test("mod_auth_openidc signs in and logs out", async ({ page, provider, apache }) => {
  const userId = addAda(provider);
  await signIn(page, apache);
  const headers = (await fetchPrivate(page, apache)).headers();
  expect(headers).toMatchObject({ "x-subject": userId, "x-email": ada.email });

  await page.goto(`${apache}/private/callback?logout=${encodeURIComponent(`${apache}/public`)}`);
  await expect(page.locator("body")).toHaveText(PUBLIC_TEXT);
  await page.goto(`${apache}/private/page`);
  await expectSignInPage(page);
});

test("mod_auth_openidc ends just the session that a back-channel logout names", async ({
  page,
  newBrowser,
  provider,
  apache,
}) => {
  addAda(provider);
  const otherDevice = await newBrowser();
  await signIn(page, apache);
  await signIn(otherDevice, apache);
  const status = async (of: Page) => (await fetchPrivate(of, apache)).status();
  expect(await status(page)).toBe(200);

  // The browser tells Apache nothing, and keeps Apache's cookie.
  await page.goto(`${provider.issuer}/logout`);
  await press(page, "Log out");

  await expect.poll(() => status(page)).toBe(302);
  expect(await status(otherDevice)).toBe(200);
});
