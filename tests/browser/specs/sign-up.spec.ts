import { expect, test } from "../support/fixtures";
import { CALLBACK, requestsTo } from "../support/observe";
import { ada } from "../support/provider";
import {
  askToSignUp,
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  press,
  setUpAccount,
  signIn,
  VERIFICATION,
} from "../support/steps";

for (const appName of ["stock", "example"] as const) {
  for (const javaScriptEnabled of [true, false]) {
    test.describe(`the ${appName} app, JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
      test.use({ appName, javaScriptEnabled });

      test("sign up, verify, arrive, and sign in elsewhere with the same id", async ({
        page,
        app,
        mailbox,
        newBrowser,
      }) => {
        await page.goto(`${app.origin}/dashboard`);
        await expectHeading(page, "Sign in to Ledger");
        // A script reveals this button.
        await expect(page.getByRole("button", { name: "Show" })).toBeVisible({
          visible: javaScriptEnabled,
        });
        await askToSignUp(page, ada);
        await page.goto(await mailbox.link(ada.email, VERIFICATION));
        await setUpAccount(page, ada);
        await press(page, "Not now");

        const id = await expectDashboard(page, ada);
        await expect(page).toHaveURL(`${app.origin}/dashboard`);
        await expect(page.getByRole("main")).toContainText(ada.email);
        expect(await signIn(await newBrowser(), app, ada)).toBe(id);
      });
    });
  }

  test.describe(`the ${appName} app`, () => {
    test.use({ appName });

    test("a link opened in another browser leads into the app there", async ({
      page,
      app,
      provider,
      mailbox,
      newBrowser,
    }) => {
      await page.goto(`${app.origin}/dashboard`);
      await askToSignUp(page, ada);
      const link = await mailbox.link(ada.email, VERIFICATION);
      // A mail scanner gets there first.
      expect((await fetch(link)).status).toBe(200);

      const phone = await newBrowser();
      const restarts = requestsTo(phone, "/api/auth/restart");
      await phone.goto(link);
      await setUpAccount(phone, ada);
      await press(phone, "Not now");

      await expectDashboard(phone, ada);
      expect(restarts.map((url) => url.searchParams.get("iss"))).toEqual([provider.issuer]);
      await page.goto(`${app.origin}/dashboard`);
      await expectSignInPage(page);
      expect((await page.goto(link))?.status()).toBe(400);
    });
  });
}

test("the app's own button opens the sign-up page", async ({ page, app }) => {
  await page.goto(app.origin);
  await press(page, "Create an account");
  await expectHeading(page, "Sign up for Ledger");
});

test("an address that was never verified cannot sign in", async ({ page, app }) => {
  const callbacks = requestsTo(page, CALLBACK);
  await page.goto(`${app.origin}/dashboard`);
  await askToSignUp(page, ada);
  await page.goto(`${app.origin}/dashboard`);
  await enterPassword(page, ada);

  await expect(page.getByRole("alert")).toContainText("don’t match");
  expect(callbacks).toEqual([]);
});
