/** deploy/anteroom.service, as far as it can be checked where systemd does not run. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { anteroomBinary, repository } from "../browser/support/paths";

function analyze(folder: string, ...command: string[]) {
  const shipped = readFileSync(join(repository, "deploy/anteroom.service"), "utf8");
  const unit = join(folder, "anteroom.service");
  mkdirSync(folder, { recursive: true });
  writeFileSync(unit, shipped.replace("/usr/local/bin/anteroom", anteroomBinary));
  const { status, stdout, stderr } = spawnSync("systemd-analyze", [...command, unit]);
  return { status, output: `${stdout}${stderr}` };
}

test("systemd takes every line of the unit", () => {
  const { status, output } = analyze(test.info().outputDir, "verify");
  expect(status, output).toBe(0);
  expect(output).not.toContain("anteroom.service");
});

test("systemd rates its exposure at 2 of 10 or less", () => {
  const rating = ["security", "--offline=true", "--threshold=20"];
  const { status, output } = analyze(test.info().outputDir, ...rating);
  expect(status, output).toBe(0);
});
