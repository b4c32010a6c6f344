/** Whichever binary ANTEROOM_BIN names works from an empty folder. `run` tries each build with this. */
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "../browser/support/console";
import { expect } from "../browser/support/fixtures";
import { repository } from "../browser/support/paths";
import { field, press } from "../browser/support/steps";
import { walkMainPath } from "./main-path";

test("the binary signs a new user in", async ({ page, newBrowser, app, mailbox }) => {
  await walkMainPath(page, await newBrowser(), app, mailbox);
});

test.describe("in a surge, whose page has a script of its own", () => {
  test.use({ providerSettings: { ANTEROOM_LIMIT_UNCONFIRMED: "1/1h" } });

  test("the binary serves every static file", async ({ request, page, provider, desk }) => {
    await page.route(/work.*\.js/, (route) => route.abort());
    // The operator's account counts as confirmed, which allows for four.
    for (const number of [1, 2, 3, 4, 5]) {
      await page.goto(`${provider.issuer}/signup`);
      await field(page, "Email").fill(`user${number}@example.com`);
      await press(page, "Continue");
      await expect(page.getByRole("main")).toContainText(
        number < 5 ? "Check your email" : "Wait 1 minute",
      );
    }
    const get = async (path: string) => (await request.get(provider.issuer + path)).text();
    const pages = (await get("/login")) + (await page.content()) + (await desk.content());
    const linked = pages.match(/\/assets\/[^"]+/g) ?? [];
    const folder = join(repository, "assets/static");
    const names = await readdir(folder);
    expect(names).not.toEqual([]);

    for (const name of names) {
      const path = linked.find((path) => path.replace(/\.[0-9a-f]+\./, ".") === `/assets/${name}`);
      expect(path, `a link to ${name}`).toBeDefined();
      expect(await get(path!)).toContain(await readFile(join(folder, name), "utf8"));
    }
  });
});
