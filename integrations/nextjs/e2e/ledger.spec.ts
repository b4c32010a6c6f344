import { expect, test } from "@playwright/test";
import { addPasskey, lastMail, signInAs } from "anteroom-authjs/testing";

test("the dashboard shows the plan", async ({ page }) => {
  await signInAs(page, { metadata: { plan: "pro" } });
  await expect(page.getByTestId("plan")).toHaveText("pro");
});

test("the card opens for two factors", async ({ page }) => {
  await signInAs(page, { level: "mfa", path: "/card" });
  await expect(page).toHaveURL("/card");
});

test("a passkey approves a transfer", async ({ page }) => {
  await signInAs(page, { path: "/transfer" });
  const passkey = await addPasskey(page);
  await page.getByLabel("Amount in euros").fill("25");
  await page.getByRole("button", { name: "Move to Savings" }).click();
  await passkey.approve();
  await expect(page.getByRole("status")).toContainText("Approved: €25.00");
});

test("an admin changes a plan, and its user has it at the next request", async ({
  page,
  browser,
}) => {
  const customer = await browser.newPage();
  const { email } = await signInAs(customer);
  await signInAs(page, { roles: ["admin"], path: `/admin/users?q=${email}` });
  await page.getByRole("button", { name: "Move to pro" }).click();
  await expect(page.getByRole("button", { name: "Move to free" })).toBeVisible();
  await customer.reload();
  await expect(customer.getByTestId("plan")).toHaveText("pro");
});

test("an invitation ends on the dashboard", async ({ page, browser }) => {
  const email = `${crypto.randomUUID()}@example.com`;
  await signInAs(page, { name: "Ada", roles: ["admin"], path: "/admin/users" });
  await page.getByLabel("Email").fill(email);
  await page.getByRole("button", { name: "Invite" }).click();

  const { text, link = "" } = await lastMail(email);
  expect(text).toContain("“Ada” has invited you");
  const guest = await browser.newPage();
  await guest.goto(link);
  await guest.getByLabel("Name").fill("Grace");
  await guest.getByLabel("Password", { exact: true }).fill("a ship in port is safe");
  await guest.getByRole("button", { name: "Create account" }).click();
  await guest.getByRole("button", { name: "Not now" }).click();
  await expect(guest.getByRole("heading", { level: 1 })).toHaveText("Hello, Grace");
});

test("a firm's ledger takes a permission to write, and is not there for an outsider", async ({
  page,
}) => {
  const slug = `firm-${crypto.randomUUID()}`;
  await signInAs(page, {
    organizations: [{ slug, permissions: ["ledger:write"] }],
    path: `/${slug}`,
  });
  await page.getByLabel("What for").fill("Rent");
  await page.getByLabel("Amount in euros").fill("900");
  await page.getByRole("button", { name: "Book it" }).click();
  await expect(page.getByTestId("entry")).toContainText("€900.00");

  await signInAs(page, { organizations: [{ slug }], path: `/${slug}` });
  await expect(page.getByTestId("entry")).toContainText("Rent");
  await expect(page.getByRole("button", { name: "Book it" })).toBeHidden();
  await signInAs(page);
  expect((await page.goto(`/${slug}`))?.status()).toBe(404);
});
