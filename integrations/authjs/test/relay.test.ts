import assert from "node:assert/strict";
import { test } from "node:test";
import { createContext } from "../src/config.js";
import { RELAY_LENGTH, withRelay } from "../src/relay.js";
import { request, SECRET, setUp } from "./app.js";

const redirectProxyUrl = "http://app.localhost/api/auth";

function stateFrom(host: string, secret = SECRET): Promise<string> {
  const context = createContext({ secret, redirectProxyUrl, anteroom: { publicPaths: [] } });
  return withRelay(context, new Headers({ host }), "retried=1");
}

test("the stable app passes on an answer only where a holder of its secret said", async (t) => {
  const { app } = await setUp(t, { redirectProxyUrl });
  const answer = (state: string) =>
    app.handlers.GET(
      request(
        `/api/auth/callback/anteroom?${new URLSearchParams({ code: "c", state }).toString()}`,
      ),
    );

  assert.equal(
    (await answer(await stateFrom("localhost:1"))).headers.get("location"),
    "http://localhost:1/api/auth/callback/anteroom?code=c&state=retried%3D1",
  );
  for (const state of [
    await stateFrom("localhost:1", "another"),
    "relay=http://a.example",
    "relay=",
  ]) {
    const { status, headers } = await answer(state);
    assert.deepEqual([status, headers.get("location")], [400, null]);
  }
  assert.equal(await stateFrom("app.localhost"), "retried=1");
});

test("a preview does not take its address from a Host header that nobody has checked", async (t) => {
  const longest = `${"a".repeat(63)}.`.repeat(3) + "b".repeat(53) + ".example";
  await assert.rejects(stateFrom(longest), /AUTH_URL/);

  process.env.VERCEL = "1";
  t.after(() => delete process.env.VERCEL);
  assert.ok((await stateFrom(longest)).length < RELAY_LENGTH);
});
