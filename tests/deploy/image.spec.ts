import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { repository } from "../browser/support/paths";

const read = (name: string) => readFileSync(join(repository, name), "utf8");

// `install` shows that the package's files are enough for a build.
test("the image's build gets every source file that the package has", () => {
  const packaged: string[] = JSON.parse(
    /^include = (\[[^\]]*\])/m.exec(read("Cargo.toml"))![1]!.replace(/,\s*\]/, "]"),
  );
  const sources = packaged.filter((path) => !/README|LICENSE/.test(path));
  const admitted = read(".dockerignore").match(/(?<=^!).*/gm);
  expect(admitted).toEqual(expect.arrayContaining(["/Cargo.toml", "/Cargo.lock", ...sources]));
});
