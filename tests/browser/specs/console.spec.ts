/** Five support stories, from the search box to the cure, and the console's other pages. */
import { readFile } from "node:fs/promises";
import { App } from "../support/app";
import { audit } from "../support/audit";
import { find, grace, reloadUntil, test, verdict } from "../support/console";
import { expect } from "../support/fixtures";
import { apps } from "../support/paths";
import type { Person } from "../support/provider";
import {
  choosePassword,
  confirmByMail,
  enterCode,
  enterPassword,
  expectDashboard,
  expectHeading,
  field,
  follow,
  openProvenAccount,
  press,
  setUpAuthenticator,
  signIn,
} from "../support/steps";

const dan: Person = {
  email: "dan@example.com",
  name: "Dan Smith Okoro",
  password: "harbour lanterns drift eastward",
};
const FINE = "Nothing here stands in the way";

test.describe("as support", () => {
  test.use({ role: "support" });

  test("locked out", async ({ desk, page, provider, app }) => {
    provider.addUser(dan);
    await page.goto(`${app.origin}/dashboard`);
    for (let tries = 0; tries < 5; tries++) {
      await enterPassword(page, { ...dan, password: "not his password" });
      await expect(field(page, "Password")).toHaveValue("");
    }
    await enterPassword(page, dan);
    await expect(page.getByRole("alert")).toContainText("Too many wrong passwords");

    await find(desk, "okoro", dan);
    await expect(verdict(desk)).toContainText(/Locked until .*UTC after five wrong passwords/);
    await audit(desk, "console-user-locked");
    await press(desk, "Unlock");
    await expect(verdict(desk)).toContainText(FINE);
    await signIn(page, app, dan);

    await follow(desk, "Overview");
    await audit(desk, "console-overview");
    await press(desk, "Run all checks");
    await expect(desk.getByRole("main")).toContainText("Mail server: connects");
    await audit(desk, "console-doctor");
  });

  test.describe("with a short wait", () => {
    test.use({ providerSettings: { ANTEROOM_FACTOR_WAIT: "1s" } });

    test("lost phone", async ({ desk, page, newBrowser, provider, mailbox, app }) => {
      provider.addUser(dan);
      await signIn(page, app, dan);
      await openProvenAccount(page, provider, mailbox, dan);
      await setUpAuthenticator(page);
      const laptop = await newBrowser();
      await laptop.goto(`${app.origin}/dashboard`);
      await enterPassword(laptop, dan);
      await enterCode(laptop, "000000");
      await expect(laptop.getByRole("alert")).toContainText("That code is wrong");

      await find(desk, "smith dan", dan);
      await expect(verdict(desk)).toContainText("The two-step code was wrong");
      await expect(desk.getByRole("link", { name: /^Remove/ })).toHaveCount(0);
      await follow(desk, "Start a recovery");
      await audit(desk, "console-start-recovery");
      await provider.bringHousekeepingForward();
      await press(desk, "Start the wait");
      await expect(desk.getByRole("status")).toContainText("The wait counts from");
      await mailbox.take(dan.email, /is waiting$/);
      await expect(() => reloadUntil(desk, FINE)).toPass({ timeout: 100_000 });
      await signIn(laptop, app, dan);
    });
  });
});

test("mail refused", async ({ desk, page, provider, mailbox }) => {
  const mistyped = { ...dan, email: "dan@exmaple.com" };
  provider.addUser(mistyped);
  mailbox.unknown.add(mistyped.email);
  await find(desk, "dan@", dan);
  await press(desk, "Mail a reset link");
  await reloadUntil(desk, /The reset mail was refused: .*no such mailbox/);
  await audit(desk, "console-user-mail");

  await follow(desk, "Change the address");
  await field(desk, "New address").fill(grace.email);
  await press(desk, "Change the address");
  await expect(desk.getByRole("alert")).toContainText("already belongs to an account");
  await audit(desk, "console-address-error");
  await field(desk, "New address").fill(dan.email);
  await press(desk, "Change the address");
  await press(desk, "Mail a reset link");
  await page.goto(await mailbox.link(dan.email, /^Reset your/));
  await choosePassword(page, "a password of his own");
  await press(page, "Not now");
  await expectHeading(page, "Your account");
});

test("taken over", async ({ desk, page: thief, newBrowser, provider, mailbox, app }) => {
  provider.addUser(dan);
  await signIn(thief, app, dan);
  await thief.goto(`${provider.issuer}/account/email`);
  await confirmByMail(thief, mailbox, dan);
  await thief.getByRole("textbox").fill("thief@example.net");
  await thief.getByRole("textbox").press("Enter");
  await thief.goto(await mailbox.link("thief@example.net", /^Confirm/));
  await thief.getByRole("button").first().click();
  await mailbox.take(dan.email, /address/);

  await find(desk, dan.email, dan);
  await expect(verdict(desk)).toContainText(`changed from ${dan.email} to thief@example.net`);
  await audit(desk, "console-user-taken");
  await follow(desk, "Secure the account");
  await audit(desk, "console-secure");
  await press(desk, "See what this would do");
  await expect(desk.getByRole("main")).toContainText(`back from thief@example.net to ${dan.email}`);
  await audit(desk, "console-secure-preview");
  await press(desk, "Secure the account");
  await expect(desk.getByRole("status")).toContainText("Secured");

  await thief.goto(`${app.origin}/dashboard`);
  await expectHeading(thief, "Sign in to Ledger");
  const owner = await newBrowser();
  await owner.goto(await mailbox.link(dan.email, /^Reset your/));
  await choosePassword(owner, "a password of his own");
  await press(owner, "Not now");
  await owner.goto(`${app.origin}/dashboard`);
  await expectDashboard(owner, dan);
});

test("misconfigured app", async ({ desk, page, provider, app }) => {
  provider.addUser(dan);
  provider.run(["client", "update", "ledger", "--redirect-uri", `${app.origin}/old/callback`]);
  await page.goto(`${app.origin}/dashboard`);
  await expectHeading(page, "This request isn’t valid");

  await find(desk, dan.email, dan);
  await expect(verdict(desk)).toContainText("its page under Clients");
  await follow(desk, "Clients");
  await audit(desk, "console-clients");
  await follow(desk, "Ledger");
  const refused = desk.getByRole("region", { name: "Refused requests" });
  await expect(refused).toContainText("is not registered for this client");
  const sent = await refused.locator("code").innerText();
  await audit(desk, "console-client");
  await follow(desk, "Edit");
  await field(desk, "Redirect addresses").fill(sent);
  await audit(desk, "console-client-edit");
  await press(desk, "Save");
  await expect(desk.getByRole("status")).toHaveText("Saved.");
  await signIn(page, app, dan);
});

test("the example app hears of a deletion through a webhook made in the console", async ({
  desk,
  provider,
  client,
  appPort,
}) => {
  await follow(desk, "Webhooks");
  await audit(desk, "console-webhooks-empty");
  await follow(desk, "New webhook");
  await field(desk, "Address").fill(`http://127.0.0.1:${appPort}/api/webhooks`);
  await press(desk, "Create the webhook");
  await audit(desk, "console-secret");
  const app = new App(appPort, apps.example, {
    AUTH_SECRET: "a cookie secret for this one test, long enough",
    AUTH_ANTEROOM_ISSUER: provider.issuer,
    AUTH_ANTEROOM_ID: client.client_id,
    AUTH_ANTEROOM_SECRET: client.client_secret,
    AUTH_ANTEROOM_WEBHOOK_SECRET: await desk.locator("#secret").innerText(),
  });
  await follow(desk, "Done");
  const webhook = desk.url();

  // The app is down when the user is deleted.
  provider.addUser(dan);
  await find(desk, "dan", dan);
  const id = new URL(desk.url()).searchParams.get("id") ?? "";
  await follow(desk, "Delete");
  await press(desk, "Delete for good");
  await expect(desk.getByRole("status")).toHaveText("Deleted.");
  await desk.goto(webhook);
  await reloadUntil(desk, /Tries: 1.*Waiting/s);
  try {
    await app.start();
    await press(desk, /^Replay/);
    await reloadUntil(desk, "Delivered");
    await press(desk, "Send a test");
    await reloadUntil(desk, /webhook\.test.*Delivered.*user\.deleted/s);
    await audit(desk, "console-webhook");
    provider.run(["user", "set-roles", grace.email, "admin"]);
    await desk.goto(`${app.origin}/admin`);
    await expect(desk.getByRole("main")).toContainText(id);
  } finally {
    await app.stop();
  }
});

test("the other pages", async ({ desk, provider }) => {
  provider.addUser(dan);
  provider.run(["user", "invite", "a.rather.long.address.for.a.phone@subdomain.example.com"]);
  provider.run(["user", "disable", dan.email]);
  provider.run(["operator", "add", dan.email, "--role", "viewer"]);
  provider.run(["admin-key", "add", "reporting", "--read-only", "--expires-in", "90d"]);
  provider.run(["webhook", "add", "http://127.0.0.1:9/hooks", "--event", "secret.changed"]);
  for (const section of ["Users", "Keys", "Operators", "Webhooks", "Events"]) {
    await follow(desk, section);
    await expectHeading(desk, section);
    await audit(desk, `console-${section.toLowerCase()}`);
  }
  await field(desk, "User").fill(dan.email);
  await field(desk, "Kind").selectOption("user.disabled");
  await press(desk, "Filter");
  await expect(desk).toHaveURL(/user=dan%40example.com.*kind=user.disabled/);
  const download = desk.waitForEvent("download");
  await desk.getByRole("link", { name: /^Download/ }).click();
  const lines = (await readFile(await (await download).path(), "utf8")).trim().split("\n");
  expect(lines).toEqual([expect.stringContaining("kind"), expect.stringContaining(dan.name)]);

  await desk.goto(`${provider.issuer}/admin/console/user?id=nobody`);
  await audit(desk, "console-not-found");
});

test.describe("with organizations", () => {
  test.use({ providerSettings: { ANTEROOM_ORGANIZATIONS: "operators" } });

  test("an admin sets a firm up, and sees why its owner cannot get in", async ({
    desk,
    provider,
  }) => {
    provider.addUser(dan);
    await follow(desk, "Organizations");
    await follow(desk, "New organization");
    await field(desk, "Name").fill("Acme Ltd");
    await field(desk, "Slug").fill("acme");
    await field(desk, "Owner").fill(dan.email);
    await audit(desk, "console-organization-new");
    await press(desk, "Create the organization");
    provider.run(["org", "invite", "acme", "eve@acme.example"]);
    provider.run(["org", "domain", "add", "acme", "acme.example"]);
    provider.run(["org", "update", "acme", "--min-acr", "mfa"]);
    provider.run(["org", "role", "add", "bookkeeper", "--permission", "ledger:write"]);
    await reloadUntil(desk, "eve@acme.example");
    await audit(desk, "console-organization");
    await follow(desk, dan.name);
    await expect(verdict(desk)).toContainText("Acme Ltd (acme) demands a second factor");
    await audit(desk, "console-user-organization");
    await desk.goto(`${provider.issuer}/admin/console/organizations`);
    await audit(desk, "console-organizations");
    await follow(desk, "Roles");
    await expect(desk.getByRole("main")).toContainText("ledger:write");
    await audit(desk, "console-organization-roles");
  });
});
