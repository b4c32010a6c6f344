import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Webhook } from "standardwebhooks";
import { webhookHandler, type WebhookEvent } from "../src/webhooks.js";

const secret = `whsec_${Buffer.alloc(32, 1).toString("base64")}`;
const deleted = { type: "user.deleted", timestamp: "2026-01-05T09:30:00Z", data: { user_id: "7" } };

function post(message: object, { by = secret, at = new Date(), body = "" } = {}): Request {
  const signed = JSON.stringify(message);
  const headers = {
    "webhook-id": "msg_1",
    "webhook-timestamp": String(Math.floor(at.getTime() / 1000)),
    "webhook-signature": `v1,b2xk ${new Webhook(by).sign("msg_1", at, signed)}`,
  };
  return new Request("http://localhost/hooks", { method: "POST", headers, body: body || signed });
}

test("a signed message reaches its listener, and a kind without one is taken too", async () => {
  const heard: unknown[] = [];
  const listeners = { "user.deleted": (event: WebhookEvent) => heard.push(event) };
  const handler = webhookHandler(listeners, { secret });
  for (const type of ["user.deleted", "later.kind", "constructor"]) {
    assert.equal((await handler(post({ ...deleted, type }))).status, 204);
  }
  const withOther = webhookHandler({ other: ({ type }) => heard.push(type) }, { secret });
  await withOther(post({ ...deleted, type: "later.kind" }));
  assert.deepEqual(heard, [{ ...deleted, id: "msg_1" }, "later.kind"]);
});

test("a forged, changed, old, unsigned or huge message reaches nobody", async () => {
  const handler = webhookHandler({ other: () => assert.fail("it was heard") }, { secret });
  for (const [request, status] of [
    [post(deleted, { by: `whsec_${Buffer.alloc(32, 2).toString("base64")}` }), 401],
    [post(deleted, { body: JSON.stringify({ ...deleted, data: { user_id: "8" } }) }), 401],
    [post(deleted, { at: new Date(Date.now() - 6 * 60_000) }), 401],
    [new Request("http://localhost/hooks", { method: "POST" }), 401],
    [post({ ...deleted, more: "x".repeat(20_000) }), 413],
  ] as const) {
    assert.equal((await handler(request)).status, status);
  }
});

test("a listener that fails and a missing secret both leave the message to be tried again", async () => {
  const failing = webhookHandler({ other: () => Promise.reject(new Error("down")) }, { secret });
  await assert.rejects(failing(post(deleted)), /down/);
  await assert.rejects(webhookHandler({})(post(deleted)), /AUTH_ANTEROOM_WEBHOOK_SECRET/);
});

test("the typed kinds are the server's", () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
  const typed = [...read("../src/event-types.ts").matchAll(/[`"](\w+)\.(.+)[`"]/g)].flatMap(
    ([, group = "", names = ""]) => names.match(/\w+/g)?.map((name) => `${group}.${name}`),
  );
  const sent = read("../../../src/domain/history/event.rs").match(/(?<=^ {4}\w+ ")[\w.]+/gm) ?? [];

  assert.deepEqual(typed.sort(), [...sent, "webhook.test"].sort());
  webhookHandler({
    "approval.given": ({ data }) => data.user_id.length,
    // @ts-expect-error -- A failed sign-in may be nobody's.
    "session.sign_in_failed": ({ data }) => data.user_id.length,
  });
});
