import assert from "node:assert/strict";
import { test } from "node:test";
import { approvalGuard } from "../src/approval/guard.js";
import { checkOrganizationDemand, meets, organizationPaths } from "../src/organization.js";
import { request, sessionCookie, setUp } from "./app.js";

const firm = {
  org_id: "1",
  org_slug: "acme",
  org_name: "Acme",
  org_roles: ["clerk"],
  org_permissions: ["read"],
};

test("an address names an organization only where the app keeps them", () => {
  const { organizationAt, pageOfOrganization } = organizationPaths("/[locale]/teams/[org]");
  assert.equal(organizationAt("/de/teams/acme/ledger?year=2026"), "acme");
  for (const page of ["/de/acme", "/de/teams", "/de/teams/Acme", "/de/teams/a.b", null]) {
    assert.equal(organizationAt(page), undefined, String(page));
  }
  assert.equal(pageOfOrganization("acme"), "/teams/acme");
  for (const wrong of ["/teams", "[org]", "/[org]/[org]"]) {
    assert.throws(() => organizationPaths(wrong), RangeError);
  }
});

test("a demand is met only in full, and a misspelt or empty one is an error", () => {
  const own = {
    id: "1",
    slug: "a",
    name: "A",
    roles: ["clerk"],
    permissions: ["read"],
    metadata: {},
  };
  assert.ok(meets(own, { role: ["owner", "clerk"], permission: "read" }));
  assert.ok(!meets(own, { role: "clerk", permission: "write" }) && !meets(own, { role: "owner" }));
  for (const wrong of [{ roles: "admin" }, { role: undefined }, { role: [] }, { permission: "" }]) {
    assert.throws(() => checkOrganizationDemand(wrong), RangeError);
  }
});

test("the proxy's one call names the organization of the page", async (t) => {
  const { app, calls } = await setUp(t);
  await app.proxy(request("/acme/ledger", await sessionCookie()));
  assert.deepEqual(
    calls.introspect.map((form) => form.get("organization")),
    ["acme"],
  );
});

test("a firm's key or token opens no personal route, and a personal one no firm's", async (t) => {
  const { app, answers } = await setUp(t);
  const url = "https://app.example/mcp";
  const call = request("/mcp", "", { authorization: "Bearer x" });
  const slugOf = (_: unknown, held: { organization?: { slug: string } }) =>
    new Response(held.organization?.slug);
  for (const organization of [false, true]) {
    const routes = {
      api_key: app.withApiKey("read", slugOf, { organization }),
      Bearer: app
        .protectedResource({ url, scopes: ["read"], organization })
        .withAccessToken("read", slugOf),
    };
    for (const [token_type, route] of Object.entries(routes)) {
      for (const claims of [{}, firm]) {
        answers.introspect = {
          body: { active: true, token_type, sub: "1", scope: "read", aud: url, ...claims },
        };
        const response = await route(call, {});
        assert.equal(response.status, organization === (claims === firm) ? 200 : 401);
        if (response.ok) assert.equal(await response.text(), organization ? "acme" : "");
      }
    }
  }
});

test("an approval for an empty or missing slug is not one for no organization", async () => {
  const requireApproval = approvalGuard({} as never, {} as never, {
    requireSession: () => Promise.reject(new Error("asked for any user")),
    requireOrganization: () => Promise.reject(new Error("asked for a member")),
  });
  const payment = { action: "Pay", fields: [] };
  await assert.rejects(requireApproval(payment), /any user/);
  for (const organization of ["acme", "", undefined]) {
    await assert.rejects(requireApproval({ ...payment, organization }), /a member/);
  }
});
