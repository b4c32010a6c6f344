import { spawnSync } from "node:child_process";
import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { expect, test } from "../support/fixtures";
import { apps, repository } from "../support/paths";

const MISUSE = `import { requireStepUp } from "./auth";

// @ts-expect-error -- Passes only if the package's types arrived, and are not \`any\`.
void requireStepUp({ level: "gold", withinSeconds: 60 });
`;

test("the packed package installs and type-checks outside the checkout", async ({ folder }) => {
  test.slow();
  const run = (cwd: string, command: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
    expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  };

  run(repository, "npm", "pack", "--workspace", "anteroom-authjs", "--pack-destination", folder);
  const tarballs = (await readdir(folder)).map((name) => `./${name}`);
  expect(tarballs).toHaveLength(1);

  const generated = [".next", "node_modules", "next-env.d.ts", "package.json", ".env.local"];
  await cp(apps.example, folder, {
    recursive: true,
    filter: (path) => !generated.includes(basename(path)),
  });
  await writeFile(join(folder, "package.json"), "{}");
  await writeFile(join(folder, "misuse.ts"), MISUSE);

  const peers = [
    "@modelcontextprotocol/server",
    "@playwright/test",
    "next",
    "next-auth",
    "react",
    "react-dom",
    "typescript",
    "@types/react",
    "@types/node",
  ];
  const pinned = await Promise.all(peers.map(asInstalledHere));
  run(
    folder,
    "npm",
    "install",
    "--prefer-offline",
    "--omit=optional",
    "--no-audit",
    ...tarballs,
    ...pinned,
  );
  run(folder, process.execPath, "node_modules/typescript/bin/tsc");

  expect(await readdir(join(folder, "node_modules/anteroom-authjs"))).toEqual([
    "README.md",
    "dist",
    "package.json",
    "templates",
  ]);
});

async function asInstalledHere(name: string): Promise<string> {
  const manifest = await readFile(join(repository, "node_modules", name, "package.json"), "utf8");
  return `${name}@${(JSON.parse(manifest) as { version: string }).version}`;
}
