import type { Page } from "@playwright/test";
import { adminClient } from "anteroom-authjs/admin";
import { audit, inspect } from "../support/audit";
import { expect, test } from "../support/fixtures";
import { ada, type Person } from "../support/provider";
import {
  confirmByMail,
  enterPassword,
  expectHeading,
  field,
  follow,
  press,
  setUpAuthenticator,
  signIn,
} from "../support/steps";

const grace: Person = {
  email: "grace@books.example",
  name: "Grace Hopper",
  password: "a ship in port is safe",
};
const INVITED = /invited to an organization/;

test.use({ providerSettings: { ANTEROOM_ORGANIZATIONS: "users", ANTEROOM_SIGNUP: "closed" } });

async function book(page: Page, text: string): Promise<void> {
  await field(page, "What for").fill(text);
  await field(page, "Amount in euros").fill("120");
  await press(page, "Book it");
}

test("an accountant is invited, works for three firms in three tabs, and is removed from one", async ({
  page,
  provider,
  app,
  mailbox,
  newBrowser,
}) => {
  test.slow();
  const run = (line: string) => provider.run(line.split(" "));
  provider.addUser(ada);
  run("org role add accountant --permission ledger:write");
  for (const name of ["Acme", "Borealis", "Cedar"])
    run(`org add ${name} --name ${name} --owner ${ada.email}`);

  const owner = await newBrowser();
  await signIn(owner, app, ada);
  await owner.goto(`${app.origin}/acme`);
  await owner.getByLabel("Organization: Acme").click();
  await follow(owner, "Settings");
  await follow(owner, "Invitations");
  await field(owner, "Email addresses").fill(`Grace <${grace.email}>\nbob@acme.example`);
  await field(owner, "accountant").check();
  await field(owner, "Member").uncheck();
  await press(owner, "Send invitations");
  await expect(owner.locator("[data-invitation]")).toHaveCount(2);

  await page.goto(await mailbox.link(grace.email, INVITED));
  await inspect(page, "org-invitation-new");
  await field(page, "Your name").fill(grace.name);
  await field(page, "Password").fill(grace.password);
  await press(page, "Create account and join");
  await press(page, "Not now");
  await expectHeading(page, "Ledger of Acme");

  run(`org invite borealis ${grace.email}`);
  const second = await page.context().newPage();
  await second.goto(await mailbox.link(grace.email, INVITED));
  await inspect(second, "org-join");
  await press(second, "Accept");
  await expectHeading(second, "Ledger of Borealis");
  await expect(second.getByRole("button", { name: "Book it" })).toBeHidden();

  run(`org member add cedar ${grace.email} --role admin,accountant`);
  run("org update cedar --min-acr mfa");
  const third = await page.context().newPage();
  const entries = (slug: string) =>
    page.evaluate(
      async (path) => (await fetch(path)).json() as Promise<unknown>,
      `/${slug}/entries`,
    );
  expect(await entries("cedar")).toMatchObject({ error: "insufficient_level" });
  await third.goto(`${app.origin}/cedar`);
  await press(third, "Cancel");
  await expectHeading(third, "Organizations");
  await third.goto(`${app.origin}/cedar`);
  await setUpAuthenticator(third);
  await follow(third, "I’ve saved them");
  await expect(third.getByTestId("org-roles")).toHaveText("accountant, admin");

  await book(page, "Rent");
  await book(third, "Timber");
  await expect(page.getByTestId("entry")).toHaveText([/^Rent/]);
  await expect(third.getByTestId("entry")).toHaveText([/^Timber/]);
  await page.reload();
  await page.getByLabel("Organization: Acme").click();
  await expect(page.locator(".anteroom-switcher a")).toHaveText([
    "Acme",
    "Borealis",
    "Cedar",
    "Settings",
    "All organizations",
  ]);
  await inspect(page, "app-ledger");
  await page.keyboard.press("Escape");

  await follow(owner, "Members");
  await follow(owner, `Manage : ${grace.email}`);
  await follow(owner, "Remove");
  await press(owner, "Remove the member");
  await expect(owner.getByRole("status")).toHaveText("Removed.");

  await book(page, "After the removal");
  await expectHeading(page, "Nothing here");
  await follow(owner, "Back to Ledger");
  await expect(owner.getByTestId("entry")).toHaveText([/^Rent/]);
  expect((await page.goto(`${app.origin}/acme`))?.status()).toBe(404);
  expect(await entries("acme")).toEqual({ error: "not_found" });
  expect(await entries("cedar")).toMatchObject([{ text: "Timber" }]);
  await third.reload();
  await expectHeading(third, "Ledger of Cedar");
});

test.describe("with no JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a firm is made, renamed, given a policy and deleted", async ({
    page,
    provider,
    mailbox,
  }) => {
    provider.addUser(ada);
    await page.goto(`${provider.issuer}/organizations`);
    await enterPassword(page, ada);
    await follow(page, "Create an organization");
    await field(page, "Name").fill("Müller & Söhne");
    await press(page, "Create an organization");
    await expect(page).toHaveURL(/\/organizations\/muller-sohne-\w{6}$/);
    await field(page, "Name").fill("Müller");
    await press(page, "Save name");
    await field(page, "Keep AI agents out").check();
    await press(page, "Save policy");
    await confirmByMail(page, mailbox, ada);
    await expect(field(page, "Keep AI agents out")).toBeChecked();
    await press(page, "Save policy");
    await expect(page.getByRole("status")).toHaveText("Saved.");
    await follow(page, "Delete the organization");
    await press(page, "Delete the organization");
    await expect(page.getByText("You’re not in any organization yet.")).toBeVisible();
  });
});

test("every page of a firm passes the audit", async ({ page, provider, client, mailbox, app }) => {
  test.slow();
  const { key } = JSON.parse(
    provider.run([
      "admin-key",
      "add",
      "app",
      "--scope",
      "users:write,organizations:write",
      "--json",
    ]),
  ) as { key: string };
  const admin = adminClient({ issuer: provider.issuer, key });
  const [owner, other] = [await admin.createUser({ ...ada }), await admin.createUser({ ...grace })];
  for (const [slug, owner_id] of [
    ["acme", owner.id],
    ["borealis", owner.id],
    ["cedar", other.id],
  ] as const) {
    await admin.createOrganization({ slug, owner_id, name: `${slug.toUpperCase()} Ltd` });
  }
  await admin.putMember({ id: "acme", user_id: other.id });
  await admin.inviteMember({ id: "acme", email: "bob@acme.example", roles: ["admin"] });
  await admin.inviteMember({ id: "cedar", email: ada.email });
  await admin.addDomain({ id: "acme", domain: "acme.example", verified: true });
  await admin.addDomain({ id: "acme", domain: "shop.acme.example" });
  provider.run(
    "client add feed --name Bank-feed --machine-scope ledger:read --machine-organization acme".split(
      " ",
    ),
  );
  await expect(admin.removeMember({ id: "acme", user_id: owner.id })).rejects.toMatchObject({
    code: "conflict",
  });

  const authorize = (further: Record<string, string>) => {
    const query = new URLSearchParams({
      client_id: client.client_id,
      redirect_uri: `${app.origin}/api/auth/callback/anteroom`,
      response_type: "code",
      code_challenge: "A".repeat(43),
      code_challenge_method: "S256",
      ...further,
    });
    return `/oauth/authorize?${query.toString()}`;
  };
  await page.goto(`${provider.issuer}/organizations/acme/delete`);
  await enterPassword(page, ada);
  await confirmByMail(page, mailbox, ada);
  const invitation = await mailbox.link("bob@acme.example", INVITED);
  const pages = {
    chooser: [authorize({ scope: "openid organization" }), "Choose an organization"],
    "no-access": [authorize({ scope: "openid", organization: "nobody" }), "You have no access"],
    list: ["/organizations", "Organizations"],
    new: ["/organizations/new", "Create an organization"],
    another: [invitation.replace(provider.issuer, ""), "Join this organization?"],
    settings: ["/organizations/acme", "Settings"],
    members: ["/organizations/acme/members", "Members"],
    member: [`/organizations/acme/member?id=${other.id}`, "Member"],
    remove: [`/organizations/acme/remove?id=${other.id}`, "Remove the member"],
    invitations: ["/organizations/acme/invitations", "Invitations"],
    domains: ["/organizations/acme/domains", "Domains"],
    access: ["/organizations/acme/access", "Apps and keys"],
    activity: ["/organizations/acme/activity", "Activity"],
  } as const;
  for (const [name, [path, heading]] of Object.entries(pages)) {
    await page.goto(provider.issuer + path);
    await expectHeading(page, heading);
    await audit(page, `org-${name}`);
  }
});
