import assert from "node:assert/strict";
import { test } from "node:test";
import { NextResponse, type NextRequest } from "next/server";
import { storedGrant } from "../src/grant.js";
import { Anteroom, type AnteroomConfig } from "../src/index.js";
import { openCookie, request, sessionCookie, setUp } from "./app.js";

const publicPaths = ["/", "/pricing/", "/blog/*", "/[locale]/about", "/über uns", "/api/mcp"];
const passes = (response: Response) => response.headers.has("x-middleware-next");

test("a signed-out visitor reaches what is listed and the package's routes, and nothing else", async (t) => {
  const { app } = await setUp(t, { anteroom: { publicPaths }, pages: { error: "/oops?a=b" } });
  const open = [
    ...["/", "/?a=/b", "/pricing", "/pricing/", "/blog", "/blog/a/b.png", "/de/about", "/über uns"],
    ...["/oops", "/api/auth/session", "/api/auth/callback/anteroom", "/_next/static/a.js"],
    "/.well-known/oauth-protected-resource/api/mcp",
  ];
  const shut = [
    ...["/a", "/a.png", "/pricing/a", "/pricings", "/Pricing", "/%70ricing", "/blogs", "/about"],
    ...["/de/about/a", "/a%2Fb/about", "/blog/../a", "/blog/%2e%2e/a", "/blog/..%2Fa"],
    ...["/blog/..%5ca", "/blog/%252e%252e/a", "/blog/..;/a", "/api/auth/users", "/api/authors"],
    ...["/api/auth/session/a", "/_next/images", "/_next/image/a", "/_next/staticky"],
    ...["/.well-known/oauth-protected-resource/a", "/.well-known/oauth-protected-resource"],
  ];
  for (const path of [...open, ...shut]) {
    assert.equal(passes(await app.proxy(request(path))), open.includes(path), path);
  }
});

test("an app with no list, or an entry in another syntax, is told what to write", () => {
  for (const config of [undefined, {}, { anteroom: {} }, { anteroom: { publicPaths: "/" } }]) {
    assert.throws(
      () => Anteroom(config as unknown as AnteroomConfig),
      /\n {4}publicPaths: \["\/"],\n/,
    );
  }
  const wrong = ["", "blog", "/blog(.*)", "/blog/:path*", "/a/:id", "/blog*", "/*/a", "/a/**"];
  for (const entry of [
    ...wrong,
    "/a?b",
    "/a//b",
    "/a/../b",
    "/[...all]",
    "https://a.example/",
    /a/,
  ]) {
    const config = { anteroom: { publicPaths: [entry as string] } };
    assert.throws(() => Anteroom(config), /cannot take .*"\/blog\/\*"/, String(entry));
  }
});

for (const [what, path, headers, method, status] of [
  ["a page", "/a", { accept: "text/html", "sec-fetch-dest": "document" }, "GET", 307],
  ["a page, by curl", "/a", {}, "HEAD", 307],
  ["a page, by the router", "/a", { "next-url": "/", "sec-fetch-dest": "empty" }, "GET", 307],
  ["a route under /api", "/api/a", { accept: "text/html" }, "GET", 401],
  ["a script's fetch", "/a", { "sec-fetch-dest": "empty" }, "GET", 401],
  ["an image", "/a.png", { "sec-fetch-dest": "image" }, "GET", 401],
  ["a call with a key", "/a", { authorization: "Bearer a" }, "GET", 401],
  ["an action", "/a", { "next-action": "1" }, "POST", 401],
  ["a form", "/a", { accept: "text/html", "sec-fetch-dest": "document" }, "POST", 401],
] as const) {
  test(`${what} gets ${status} with no session or an ended one, and 503 in an outage`, async (t) => {
    const { app, answers } = await setUp(t);
    const cookie = await sessionCookie();
    const ask = async (cookie: string) => {
      const response = await app.proxy(request(path, cookie, headers, method));
      assert.match(response.headers.get("cache-control") ?? "", /no-store/);
      return passes(response) ? "passes" : response.status;
    };

    assert.deepEqual([await ask(cookie), await ask("")], ["passes", status]);
    answers.introspect = { body: { active: false } };
    assert.equal(await ask(cookie), status);
    answers.introspect = { status: 503, body: {} };
    assert.equal(await ask(cookie), 503);
  });
}

test("the authorized callback can turn a visitor away, but lets nobody in", async (t) => {
  const elsewhere = "http://app.localhost/welcome";
  for (const [verdict, location] of [
    [true, /restart/],
    [NextResponse.next(), /restart/],
    [NextResponse.rewrite(elsewhere), /restart/],
    [NextResponse.redirect(elsewhere), /welcome/],
  ] as const) {
    const { app } = await setUp(t, { callbacks: { authorized: () => verdict } });
    assert.match((await app.proxy(request("/a"))).headers.get("location") ?? "", location);
  }
});

test("the callback's rewrite keeps its headers and cookies, and gains the proxy's", async (t) => {
  const authorized = ({ request }: { request: NextRequest }) => {
    const headers = new Headers([...request.headers, ["x-locale", "de"]]);
    const response = NextResponse.rewrite("http://app.localhost/de/a", { request: { headers } });
    response.cookies.set("locale", "de");
    return response;
  };
  const { app } = await setUp(t, { callbacks: { authorized } });
  const response = await app.proxy(request("/a", await sessionCookie({ refreshDue: true })));
  const forwarded = (name: string) => response.headers.get(`x-middleware-request-${name}`);

  assert.equal(response.headers.get("x-middleware-rewrite"), "http://app.localhost/de/a");
  assert.deepEqual([forwarded("x-locale"), forwarded("x-anteroom-path")], ["de", "/a"]);
  assert.equal(storedGrant(await openCookie(forwarded("cookie")))?.refreshToken, "refresh-2");
  assert.match(response.headers.getSetCookie().join(), /^locale=de.*authjs\.session-token=/);
  assert.equal(response.headers.get("cache-control"), "private, no-store");
});

test("a public path may be shared only by visitors with no session", async (t) => {
  const { app } = await setUp(t);
  const caching = async (cookie: string, destination: string) => {
    const { headers } = await app.proxy(request("/", cookie, { "sec-fetch-dest": destination }));
    return headers.get("cache-control");
  };

  assert.equal(await caching("", "document"), null);
  assert.equal(await caching(await sessionCookie(), "empty"), "private, no-store");
  assert.equal(await caching(await sessionCookie(), "image"), "private, no-cache");
});

test("the mark follows the session, and outlasts a sign-out until the browser is back", async (t) => {
  const { app } = await setUp(t);
  const session = await sessionCookie();
  const markAfter = async (cookie: string, destination = "document") => {
    const { headers } = await app.proxy(request("/", cookie, { "sec-fetch-dest": destination }));
    return /anteroom\.user=([^;]*)/.exec(headers.get("set-cookie") ?? "")?.[1];
  };

  assert.equal(await markAfter(""), undefined);
  assert.equal(await markAfter(`${session}; anteroom.user=user-2`), "user-1");
  assert.equal(await markAfter(`${session}; anteroom.user=user-1`), undefined);
  assert.equal(await markAfter("anteroom.user=user-1", "empty"), "");
  assert.equal(await markAfter("anteroom.user=leaving", "empty"), undefined);
  assert.equal(await markAfter("anteroom.user=leaving"), "");
});
