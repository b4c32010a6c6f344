import { parseEnv } from "node:util";
import { runsAll } from "../../support/extent";
import { expect, test } from "../../support/new-app-fixtures";
import { freePort } from "../../support/ports";
import { ada } from "../../support/provider";
import type { Service } from "../../support/service";
import { enterPassword, expectHeading, fromMenu } from "../../support/steps";

const messages = (server: Service) => server.output.match(/\[anteroom].*|\[auth].*|⨯.*/g);

test("under next dev each wrong setting gives one message, with its cure", async ({
  quickStarted,
  folder,
  provider,
  appPort,
  started,
  page,
}) => {
  test.slow();
  const origin = `http://localhost:${appPort}`;
  const app = await quickStarted.app.another(folder);
  await app.run("npx anteroom-authjs init");
  const right = parseEnv(provider.run(["client", "add", "app", "--nextjs", origin]));
  const moved = parseEnv(provider.run(["client", "add", "old", "--nextjs", "http://localhost:1"]));
  const byNumber = provider.issuer.replace("localhost", "127.0.0.1");

  for (const [change, message] of [
    [
      { AUTH_SECRET: "", AUTH_ANTEROOM_ID: "" },
      /AUTH_SECRET, AUTH_ANTEROOM_ID are not set.*client add ID --nextjs/,
    ],
    [{ AUTH_ANTEROOM_SECRET: "wrong" }, /no client "app" with this secret.*rotate-secret app/],
    [
      { ...moved, AUTH_URL: origin },
      new RegExp(`anteroom is not registered.*anteroom client update old --nextjs ${origin}\``),
    ],
    [
      { AUTH_ANTEROOM_ISSUER: byNumber },
      new RegExp(`calls itself ${provider.issuer}. Set AUTH_ANTEROOM_ISSUER`),
    ],
    [
      { AUTH_ANTEROOM_ISSUER: `http://127.0.0.1:${await freePort()}` },
      /could not be reached. Start `anteroom dev`/,
    ],
  ] as const) {
    const settings = { ...right, ...change } as Record<string, string>;
    const server = await started(app.server("dev", appPort, { settings }));
    await page.goto(`${origin}/dashboard`, { waitUntil: "commit" });

    await expect(page.locator("body")).toHaveText(message);
    expect(messages(server)).toEqual([expect.stringMatching(message)]);
    await server.stop();
  }

  const settings = { ...right, AUTH_URL: `${origin}/dashboard/api/auth` };
  const server = await started(app.server("dev", appPort, { settings }));
  await (await fetch(`${origin}/dashboard`)).text();
  await expect.poll(() => messages(server)).toEqual([expect.stringMatching(/If that is a 404/)]);
});

test("under next dev a missing proxy, a wrong sign-out address and a changed secret are explained", async ({
  quickStarted,
  folder,
  provider,
  appPort,
  started,
  page,
}) => {
  test.skip(!runsAll, "It repeats the path of the first test.");
  const origin = `http://localhost:${appPort}`;
  const app = await quickStarted.app.another(folder);
  await app.run("npx anteroom-authjs init");
  await app.edit("auth.ts", "signedInPath", 'signedOutPath: "/bye", signedInPath');
  const settings = provider.run(["client", "add", "app", "--nextjs", origin]);
  await app.write({ "proxy.ts": null, ".env.local": settings });
  provider.addUser(ada);
  const server = await started(app.server("dev", appPort));

  await page.goto(`${origin}/dashboard`, { waitUntil: "commit" });
  await enterPassword(page, ada);
  await expectHeading(page, `Hello, ${ada.name}`);
  expect(messages(server)).toEqual([expect.stringMatching(/proxy did not run.*Put proxy\.ts/)]);

  await fromMenu(page, "Sign out");
  await expect(page.getByRole("main")).toContainText(`--post-logout-redirect-uri ${origin}/bye`);

  provider.run(["client", "rotate-secret", "app", "--overlap", "0s"]);
  await page.reload();
  await expect(page.getByRole("main")).toContainText('no client "app" with this secret');
  expect(messages(server)).toHaveLength(3);
});

test("under next dev an unlisted route and a missing list are explained", async ({
  quickStarted,
  folder,
  provider,
  appPort,
  started,
}) => {
  test.skip(!runsAll, "It repeats the path of the first test.");
  const origin = `http://localhost:${appPort}`;
  const app = await quickStarted.app.another(folder);
  await app.run("npx anteroom-authjs init");
  await app.write({ ".env.local": provider.run(["client", "add", "app", "--nextjs", origin]) });
  const server = await started(app.server("dev", appPort));

  const refused = await fetch(`${origin}/api/webhooks`, { method: "POST" });
  const advice = /\/api\/webhooks is not in anteroom\.publicPaths.*webhooks, API keys or agents/;
  expect([refused.status, await refused.text()]).toEqual([401, expect.stringMatching(advice)]);
  await expect.poll(() => messages(server)).toEqual([expect.stringMatching(advice)]);

  await server.stop();
  await app.edit("auth.ts", /publicPaths.*/, "");
  const without = await started(app.server("dev", appPort));
  const answer = await fetch(`${origin}/dashboard`, { redirect: "manual" });
  expect(answer.status).toBeGreaterThan(400);
  await expect.poll(() => without.output).toContain('\n    publicPaths: ["/"],\n');
});
