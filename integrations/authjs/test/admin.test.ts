import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { generate, GENERATED } from "../generate-admin.js";
import { adminClient } from "../src/admin/index.js";

test("the generated file is current", async () => {
  assert.ok(
    readFileSync(GENERATED, "utf8") === (await generate()),
    "Run: npm run generate -w anteroom-authjs",
  );
});

test("no parameter has the name of a member of its operation's body", () => {
  const document = JSON.parse(
    readFileSync(new URL("../../../openapi/admin.json", import.meta.url), "utf8"),
  ) as {
    paths: Record<
      string,
      Record<string, { parameters?: { name: string }[]; requestBody?: object }>
    >;
    components: { schemas: Record<string, { properties?: object }> };
  };
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const { parameters = [], requestBody = {} } of Object.values(methods)) {
      const schema = /schemas\/(\w+)/.exec(JSON.stringify(requestBody))?.[1] ?? "";
      const members = Object.keys(document.components.schemas[schema]?.properties ?? {});
      assert.deepEqual(
        parameters.filter(({ name }) => members.includes(name)),
        [],
        path,
      );
    }
  }
});

test("an id that would lead elsewhere is refused before any call", async (t) => {
  const calls = t.mock.method(globalThis, "fetch");
  const admin = adminClient({ issuer: "http://127.0.0.1:9", key: "k" });
  for (const session_id of ["", ".", ".."]) {
    await assert.rejects(admin.endUserSession({ id: "ada", session_id }), { code: "invalid" });
  }
  await assert.rejects(adminClient({ issuer: "http://127.0.0.1:9" }).listUsers(), /ADMIN_KEY/);
  assert.equal(calls.mock.callCount(), 0);
});
