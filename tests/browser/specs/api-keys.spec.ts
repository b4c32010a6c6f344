import { expect, test } from "../support/fixtures";
import { ada } from "../support/provider";
import { confirmByMail, field, follow, fromMenu, press, signIn } from "../support/steps";

test("a key calls the API, fails for another scope, and fails once revoked", async ({
  page,
  app,
  provider,
  mailbox,
}) => {
  provider.addUser(ada);
  const id = await signIn(page, app, ada);
  await fromMenu(page, "Manage account");
  await follow(page, "Apps and keys");
  await follow(page, "Create a key");
  await confirmByMail(page, mailbox, ada);
  await page.getByLabel("accounts:read").check();
  await field(page, "Name").fill("Budget script");
  await press(page, "Create key");
  const key = await page.locator("#api-key").innerText();
  const call = (method: string, path: string) =>
    fetch(app.direct + path, { method, headers: { authorization: `Bearer ${key}` } });

  expect(await (await call("GET", "/api/accounts")).json()).toMatchObject({ owner: id });
  expect((await call("POST", "/api/transfers")).status).toBe(403);
  expect((await fetch(`${app.direct}/api/accounts`)).status).toBe(401);

  await follow(page, "Done");
  await expect(page.getByRole("region", { name: "API keys" })).toContainText("Last used");
  expect(await page.content()).not.toContain(key);
  await press(page, /^Revoke/);
  await expect(page.getByRole("status")).toBeVisible();
  expect((await call("GET", "/api/accounts")).status).toBe(401);
});
