import assert from "node:assert/strict";
import { test } from "node:test";
import { NextRequest } from "next/server";
import { openCookie, request, sessionCookie, setCookie, setUp } from "./app.js";

for (const [config, cause] of [
  [{ secret: undefined }, /AUTH_SECRET is not set/],
  [{ anteroom: { issuer: "localhost:9000" } }, /AUTH_ANTEROOM_ISSUER is not an address/],
] as const) {
  test(`outside development "${cause.source}" is logged once and not shown`, async (t) => {
    const { app } = await setUp(t, config);
    const log = t.mock.method(console, "error", () => undefined);

    for (const accept of ["text/html", "application/json"]) {
      const page = new NextRequest("http://app.localhost/", { headers: { accept } });
      const response = await app.proxy(page);
      assert.equal(response.status, 503);
      assert.doesNotMatch(await response.text(), /AUTH_/);
    }
    assert.equal(log.mock.callCount(), 1);
    assert.match(String(log.mock.calls[0]?.arguments[0]), cause);
  });
}

test("Auth.js's routes and pages take Next's basePath, which Next.js has taken off", async (t) => {
  process.env.__NEXT_ROUTER_BASEPATH = "/shop";
  t.after(() => delete process.env.__NEXT_ROUTER_BASEPATH);
  const { app } = await setUp(t, { pages: { signIn: "/enter" } });

  const providers = await app.handlers.GET(request("/api/auth/providers"));
  assert.match(await providers.text(), /app\.localhost\/shop\/api\/auth\/callback\/anteroom/);
  const page = await app.handlers.GET(request("/api/auth/signin?callbackUrl=/cart"));
  assert.equal(
    page.headers.get("location"),
    `/shop/enter?callbackUrl=${encodeURIComponent("http://app.localhost/shop/cart")}`,
  );
  assert.equal(page.headers.get("cache-control"), "private, no-store");
  const cookie = await sessionCookie({ refreshDue: true });
  assert.ok(await openCookie(setCookie(await app.proxy(request("/", cookie)))));
});
