/** Whichever binary ANTEROOM_BIN names works from an empty folder. `run` tries each build with this. */
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "../browser/support/console";
import { expect } from "../browser/support/fixtures";
import { repository } from "../browser/support/paths";
import { walkMainPath } from "./main-path";

test("the binary signs a new user in", async ({ page, newBrowser, app, mailbox }) => {
  await walkMainPath(page, await newBrowser(), app, mailbox);
});

test("the binary serves every static file", async ({ request, provider, desk }) => {
  const get = async (path: string) => (await request.get(provider.issuer + path)).text();
  const pages = (await get("/login")) + (await desk.content());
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
