/** The waitlist, the terms and the proof of work, from the app and back to it. */
import { audit } from "../support/audit";
import { test } from "../support/console";
import { expect } from "../support/fixtures";
import { ada } from "../support/provider";
import {
  enterPassword,
  expectDashboard,
  expectHeading,
  field,
  follow,
  press,
  setUpAccount,
  VERIFICATION,
} from "../support/steps";

test.describe("with a waitlist", () => {
  test.use({ providerSettings: { ANTEROOM_SIGNUP: "waitlist" } });

  test("someone waits, is invited from the console and lands in the app", async ({
    page,
    desk,
    app,
    mailbox,
  }) => {
    await page.goto(`${app.origin}/dashboard`);
    await follow(page, "Join the waitlist");
    await expectHeading(page, "Join the waitlist for Ledger");
    await field(page, "Email").fill("ada@mailinator.com");
    await press(page, "Continue");
    await expect(page.getByRole("alert")).toContainText("throwaway");
    await audit(page, "waitlist-throwaway");
    await field(page, "Email").fill(ada.email);
    await press(page, "Continue");
    await expectHeading(page, "Check your email");
    await page.goto(await mailbox.link(ada.email, VERIFICATION));
    await audit(page, "waitlist-confirm");
    await press(page, "Confirm this address");
    await expectHeading(page, "You’re on the waitlist");
    await audit(page, "waitlisted");

    await follow(desk, "Users");
    await follow(desk, "Waitlist");
    await expect(desk.getByRole("main")).toContainText(ada.email);
    await audit(desk, "console-waitlist");
    await desk.getByRole("button", { name: /^Invite/ }).click();
    await expect(desk.getByRole("main")).toContainText("Nobody is waiting");

    await page.goto(await mailbox.link(ada.email, /invited/));
    await setUpAccount(page, ada);
    await press(page, "Not now");
    await expectDashboard(page, ada);
  });
});

test.describe("with terms", () => {
  test.use({
    providerSettings: {
      ANTEROOM_TERMS_URL: "https://example.com/terms",
      ANTEROOM_TERMS_VERSION: "2027-01",
    },
  });

  test("a user accepts them on the way to the app", async ({ page, app, provider }) => {
    provider.addUser(ada);
    await page.goto(`${app.origin}/dashboard`);
    await enterPassword(page, ada);
    await expectHeading(page, "Accept the terms");
    await audit(page, "terms");
    await press(page, "Accept and continue");
    await expectDashboard(page, ada);
  });
});

test.describe("in a surge", () => {
  test.use({ providerSettings: { ANTEROOM_LIMIT_UNCONFIRMED: "1/1h" } });

  test("the page does the work by itself, and without its script says how long to wait", async ({
    page,
    provider,
    mailbox,
  }) => {
    const signUp = async (email: string) => {
      await page.goto(`${provider.issuer}/signup`);
      await field(page, "Email").fill(email);
      await press(page, "Continue");
    };
    await signUp("first@example.com");
    await expectHeading(page, "Check your email");

    await page.route(/work.*\.js/, (route) =>
      route.fulfill({ contentType: "text/javascript", body: "" }),
    );
    await signUp(ada.email);
    await expect(page.getByRole("status")).toHaveText("Wait 1 minute, then continue.");
    await audit(page, "work");
    await page.unrouteAll();

    await signUp(ada.email);
    await page.getByRole("heading", { name: "Check your email" }).waitFor({ timeout: 60_000 });
    await page.goto(await mailbox.link(ada.email, VERIFICATION));
    await expectHeading(page, "Set up your account");
  });
});
