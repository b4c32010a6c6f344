import { adminClient, AdminError, ProviderUnavailableError } from "anteroom-authjs/admin";
import { expect, test } from "../support/fixtures";

test("the admin client pages, merges, and throws errors that say what kind they are", async ({
  provider,
}) => {
  const { key } = JSON.parse(
    provider.run(["admin-key", "add", "app", "--scope", "users:write", "--json"]),
  ) as { key: string };
  const admin = adminClient({ issuer: provider.issuer, key });
  const addresses = ["a", "b", "c", "d", "e"].map((name) => `${name}@example.com`);
  for (const email of addresses)
    await admin.createUser({ email, metadata: { plan: "free", seats: 1 } });

  const users = [];
  for await (const user of admin.all("listUsers", { limit: 2 })) users.push(user);
  expect(users.map(({ email }) => email)).toEqual(addresses);

  const id = users[0]?.id ?? "";
  const changed = await admin.updateUser({ id, metadata: { plan: "pro", seats: null } });
  expect(changed.metadata).toEqual({ plan: "pro" });
  await admin.deleteUser({ id });

  await expect(admin.getUser({ id })).rejects.toBeInstanceOf(AdminError);
  await expect(admin.getUser({ id: "../clients" })).rejects.toMatchObject({ code: "not_found" });
  await expect(admin.createUser({ email: "b@example.com" })).rejects.toMatchObject({
    code: "conflict",
  });
  await expect(admin.listClients()).rejects.toMatchObject({ code: "forbidden", status: 403 });
  // @ts-expect-error -- The types come from the OpenAPI file.
  await expect(admin.createUser({ email: 7 })).rejects.toMatchObject({ code: "invalid" });
  await provider.stop();
  await expect(admin.listUsers()).rejects.toBeInstanceOf(ProviderUnavailableError);
});
