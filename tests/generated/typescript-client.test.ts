/** openapi-fetch, typed by what openapi-typescript made of the document. */
import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import createClient from "openapi-fetch";
import { Mailbox } from "../browser/support/mailbox";
import { freePort } from "../browser/support/ports";
import { ada, Provider } from "../browser/support/provider";
import type { paths } from "./out/admin";

const folder = await mkdtemp(join(tmpdir(), "anteroom-generated-"));
const mailbox = new Mailbox();
await mailbox.open();
const provider = new Provider(await freePort(), folder, { ANTEROOM_SMTP_URL: mailbox.url });
const { key } = JSON.parse(provider.run(["admin-key", "add", "typescript", "--json"]));
await provider.start();
after(async () => {
  await provider.stop();
  await mailbox.close();
  await rm(folder, { recursive: true });
});

const api = createClient<paths>({
  baseUrl: provider.issuer,
  headers: { Authorization: `Bearer ${key}` },
});

test("the TypeScript client manages a user", async () => {
  const { data: created } = await api.POST("/admin/v1/users", { body: ada });
  assert.equal(created?.has_password, true);
  const params = { path: { id: created.id } };

  const found = await api.GET("/admin/v1/users", { params: { query: { q: "ADA@" } } });
  assert.deepEqual(found.data?.items, [created]);
  const twice = await api.POST("/admin/v1/users", { body: ada });
  assert.equal(twice.error?.status, 409);

  await api.PATCH("/admin/v1/users/{id}", { params, body: { name: "Ada King", password: null } });
  await api.PUT("/admin/v1/users/{id}/roles", { params, body: { roles: ["admin"] } });
  await api.POST("/admin/v1/users/{id}/password-reset", { params });
  assert.match(await mailbox.link(ada.email, /^Reset your/), /\/reset-password\?token=/);
  await api.POST("/admin/v1/users/{id}/disable", { params });
  const { data: changed } = await api.GET("/admin/v1/users/{id}", { params });
  assert.deepEqual(changed, {
    ...created,
    name: "Ada King",
    has_password: false,
    roles: ["admin"],
    disabled: true,
    updated_at: changed?.updated_at,
  });

  await api.DELETE("/admin/v1/users/{id}", { params });
  const gone = await api.GET("/admin/v1/users/{id}", { params });
  assert.equal(gone.error?.status, 404);
});

test("the TypeScript client manages a client", async () => {
  const params = { path: { id: "reports" } };
  const getsToken = async (client_secret = "") => {
    const client = { client_id: "reports", client_secret };
    const form = { grant_type: "client_credentials" };
    return "access_token" in (await provider.post("token_endpoint", client, form));
  };

  const { data: created } = await api.POST("/admin/v1/clients", {
    body: { id: "reports", name: "Reports", machine_scopes: ["reports:read"] },
  });
  assert.ok(await getsToken(created?.client_secret));

  await api.PATCH("/admin/v1/clients/{id}", {
    params,
    body: { name: null, id_token_alg: "ES256" },
  });
  const { data: changed } = await api.GET("/admin/v1/clients/{id}", { params });
  assert.equal(changed?.id_token_alg, "ES256");
  assert.equal(changed.name, undefined);
  assert.equal(changed.client_secret, undefined);
  assert.deepEqual(changed.machine_scopes, ["reports:read"]);

  const { data: rotated } = await api.POST("/admin/v1/clients/{id}/rotate-secret", {
    params,
    body: { overlap_seconds: 0 },
  });
  assert.ok(await getsToken(rotated?.client_secret));
  assert.ok(!(await getsToken(created?.client_secret)));

  await api.DELETE("/admin/v1/clients/{id}", { params });
  assert.deepEqual((await api.GET("/admin/v1/clients")).data?.items, []);
  assert.ok(!(await getsToken(rotated?.client_secret)));
});
