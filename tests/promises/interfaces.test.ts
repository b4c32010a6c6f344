/** A program written against a release keeps working. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { repository } from "../browser/support/paths";
import { filesOf, releases } from "./releases";
import { readSurface } from "./surface";
import { breaks, type Surface } from "./surface/entries";

const changelog = readFileSync(join(repository, "CHANGELOG.md"), "utf8");

/** The changelog has to give its whole name as code, such as `GET /path` or `user add > --name`. */
const isAnnounced = (broken: string) => changelog.includes(`\`${broken.replace(/^.*? > /, "")}\``);

test("nothing of a release is gone or has become required, unless the changelog names it", async () => {
  const today = await readSurface(repository);
  assert.ok(releases.includes("a3116d1"));

  for (const release of releases) {
    const released = JSON.parse(readFileSync(filesOf(release).surface, "utf8")) as Surface;
    const found = breaks(released, today).filter((one) => !isAnnounced(one));
    const advice = `Programs written for ${release} rely on these. Restore them or give the upgrade step in CHANGELOG.md, and leave surface.json as it is (docs/releases.md):`;
    assert.equal(found.length, 0, [advice, ...found].join("\n"));
  }
});

const released: Surface = { add: "optional", "add > --name": "optional", "add > id": "always" };

for (const [what, change, expected] of [
  ["a new flag", { "add > --role": "optional" }, []],
  ["a new command with a required flag", { rm: "optional", "rm > --id": "required" }, []],
  ["a new required flag", { "add > --role": "required" }, ["now required: add > --role"]],
  ["a flag that became required", { "add > --name": "required" }, ["now required: add > --name"]],
  [
    "a result that may be left out",
    { "add > id": "sometimes" },
    ["no longer always there: add > id"],
  ],
] as const) {
  test(`${what} is ${expected.length > 0 ? "a" : "no"} break`, () => {
    assert.deepEqual(breaks(released, { ...released, ...change }), expected);
  });
}

test("what is gone is a break", () => {
  const { "add > --name": gone, ...today } = released;
  assert.deepEqual(breaks(released, today), ["gone: add > --name"]);
});
