import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test, type TestContext } from "node:test";
import { init } from "../src/init/init.js";

const ROUTE = "app/api/auth/[...nextauth]/route";
const aliasTo = (target: string) => `{ "compilerOptions": { "paths": { "@/*": ["${target}"] } } }`;
const LINT = 'import next from "n";\n\nconst eslintConfig = defineConfig([\n  ...next,\n]);\n';
const NEW_APP = {
  "tsconfig.json": aliasTo("./*"),
  "app/layout.tsx": "",
  "eslint.config.mjs": LINT,
};

function appWith(t: TestContext, files: Record<string, string>) {
  const folder = fs.mkdtempSync(join(tmpdir(), "anteroom-init-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries({ "package.json": "{}", ...files })) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  }
  return {
    folder,
    run() {
      const lines: string[] = [];
      init(folder, (line) => lines.push(line));
      return lines.join("\n");
    },
    contents(): Record<string, string> {
      const paths = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
      const files = paths.filter((path) => fs.lstatSync(join(folder, path)).isFile());
      return Object.fromEntries(
        files.map((path) => [path, fs.readFileSync(join(folder, path), "utf8")]),
      );
    },
  };
}

const written = (output: string) => [...output.matchAll(/^Wrote +(.*)/gm)].map(([, path]) => path);

test("init writes seven files, and a second run has nothing to write or ask", (t) => {
  const app = appWith(t, { ...NEW_APP, ".env.local": "AUTH_ANTEROOM_ID=a" });
  assert.deepEqual(written(app.run()), [
    "auth.ts",
    "proxy.ts",
    "instrumentation-client.ts",
    `${ROUTE}.ts`,
    "app/%5Fnext/[...missing]/route.ts",
    "app/dashboard/page.tsx",
    "app/error.tsx",
  ]);
  const first = app.contents();

  assert.doesNotMatch(app.run(), /Wrote|Add to|Move|\.env/);
  assert.deepEqual(app.contents(), first);
});

test("an app on Better Auth gets no file of Auth.js, and the lines for the plugin", (t) => {
  const manifest = JSON.stringify({ dependencies: { "better-auth": "^1.7.30" } });
  const output = appWith(t, { ...NEW_APP, "package.json": manifest, "app/page.tsx": "" }).run();
  assert.equal(written(output).length, 5);
  assert.doesNotMatch(written(output).join(), /auth/);
  assert.match(output, /anteroom\(\{ publicPaths: \["\/"\], signedInPath/);
});

test("a JavaScript app gets no types, and one with src/ its files there", (t) => {
  const app = appWith(t, { "jsconfig.json": aliasTo("./src/*"), "src/app/page.js": "" });
  assert.match(app.run(), /Put the settings into \.env\.local/);
  const files = app.contents();

  assert.match(files["src/proxy.js"] ?? "", /from "@\/auth"/);
  assert.match(files["src/app/error.js"] ?? "", /ErrorPage\(\{ error \}\) \{/);
  assert.doesNotMatch(Object.values(files).join(), /Props/);
});

for (const config of ["{}", aliasTo("./*"), `{\n// "@/*": ["./src/*"]\n}`]) {
  test(`imports are relative where ${JSON.stringify(config)} would not find src/auth`, (t) => {
    const app = appWith(t, { "tsconfig.json": config, "src/app/page.tsx": "" });
    app.run();

    assert.match(app.contents()["src/proxy.ts"] ?? "", /from "\.\/auth"/);
    assert.match(app.contents()[`src/${ROUTE}.ts`] ?? "", /from "(\.\.\/){4}auth"/);
    assert.doesNotMatch(app.run(), /Add to/);
  });
}

for (const [existing, line] of [
  ["auth.js", 'import { Anteroom } from "anteroom-authjs";'],
  ["auth/index.ts", 'import { Anteroom } from "anteroom-authjs";'],
  ["proxy.ts", "yourFunction(request)"],
  ["middleware.ts", "yourFunction(request)"],
  ["instrumentation-client.js", "watchSession();"],
  ["app/api/auth/[...all]/route.ts", "export const { GET, POST } = handlers;"],
  ["app/(private)/dashboard/page.jsx", "await requireSession();"],
  ["app/error.tsx", "ANTEROOM_UNAVAILABLE"],
] as const) {
  test(`${existing} is kept, gets no rival, and its lines are printed`, (t) => {
    const app = appWith(t, { ...NEW_APP, [existing]: "// mine" });
    const output = app.run();

    assert.equal(app.contents()[existing], "// mine");
    assert.equal(written(output).length, 6);
    assert.ok(output.split(`Add to ${existing}`)[1]?.includes(line), output);
  });
}

const listIn = (code = "") =>
  [...(/publicPaths: \[(.*?)\],\n/s.exec(code)?.[1] ?? "").matchAll(/"(.*?)"/g)].map(
    ([, entry]) => entry,
  );

for (const [what, files, listed] of [
  [
    "its home page, files and routes that check their callers",
    {
      "app/(site)/page.tsx": "",
      "app/about/page.tsx": "",
      "app/favicon.ico": "",
      "app/globals.css": "",
      "app/robots.ts": "",
      "app/api/hooks/route.ts": "webhookHandler({})",
      "app/api/files/[...path]/route.ts": "withApiKey(",
      "app/api/cards/[id]/route.ts": "withApiKey(",
      "app/api/ledger/route.ts": "",
      "public/$&.svg": "",
      "public/fonts/a/b.woff2": "",
    },
    [
      "/",
      "/$&.svg",
      "/api/cards/[id]",
      "/api/files/*",
      "/api/hooks",
      "/favicon.ico",
      "/fonts/*",
      "/robots.txt",
    ],
  ],
  ["no guarded home page", { "app/page.tsx": "await requireSession()" }, []],
  [
    "nothing that would open a route beside it",
    {
      "app/api/cards/[id]/route.ts": "withApiKey(",
      "app/api/cards/export/route.ts": "",
      "app/[firm]/ledger/page.tsx": "",
      "public/images/a.png": "",
    },
    ["/images/a.png"],
  ],
  [
    "no folder that the page it writes is in",
    { "public/dashboard/a.png": "" },
    ["/dashboard/a.png"],
  ],
] as const) {
  test(`init lists as public ${what}`, (t) => {
    const app = appWith(t, { ...NEW_APP, ...files });
    app.run();
    assert.deepEqual(listIn(app.contents()["auth.ts"]), listed);
  });
}

test("an app from before publicPaths is given its line, and one with a list what that lacks", (t) => {
  const before = 'import { Anteroom } from "anteroom-authjs";\n';
  const files = { ...NEW_APP, "app/page.tsx": "", "app/a/page.tsx": "", "public/b.png": "" };
  const output = appWith(t, { ...files, "auth.ts": before }).run();
  assert.match(output, /options in auth\.ts:\s+publicPaths: \["\/", "\/b\.png"],/);
  assert.match(output, /Private: \/a, /);

  const later = appWith(t, { ...files, "auth.ts": `${before}publicPaths: ["/"]` }).run();
  assert.match(later, /Not in publicPaths, and so private: \/b\.png\n/);
});

test("the lint's config gains two lines, or they are printed where it has another shape", (t) => {
  for (const newline of ["\n", "\r\n"]) {
    const app = appWith(t, { ...NEW_APP, "eslint.config.mjs": LINT.replaceAll("\n", newline) });
    app.run();
    const expected = `import anteroom from "anteroom-authjs/eslint";\n${LINT.replace("[", "[\n  anteroom,")}`;
    assert.equal(app.contents()["eslint.config.mjs"], expected.replaceAll("\n", newline));
  }
  const other = appWith(t, { ...NEW_APP, "eslint.config.mjs": "export default mine();" });
  assert.match(other.run(), /Add to eslint\.config\.mjs:\s+import anteroom/);
  assert.equal(other.contents()["eslint.config.mjs"], "export default mine();");
  assert.match(appWith(t, { "app/layout.tsx": "" }).run(), /until the app has ESLint/);
});

test("files of the Pages Router get neither a rival nor the App Router's lines", (t) => {
  const old = { "pages/api/auth/[...nextauth].ts": "", "pages/dashboard.tsx": "" };
  const output = appWith(t, { ...NEW_APP, ...old }).run();

  assert.equal(written(output).length, 5);
  assert.equal(output.match(/is in the way/g)?.length, 2);
  assert.doesNotMatch(output, /Add to/);
});

test("an app whose root layout is further down is told to move the pages", (t) => {
  assert.match(appWith(t, { "app/[locale]/layout.js": "" }).run(), /beside your root layout/);
});

test("the stock restart route is pointed out", (t) => {
  const app = appWith(t, { ...NEW_APP, "app/api/auth/restart/route.ts": "" });
  assert.match(app.run(), /Delete app\/api\/auth\/restart\/route\.ts/);
});

test("a link that leads nowhere is not written through", (t) => {
  const app = appWith(t, NEW_APP);
  fs.symlinkSync("elsewhere.ts", join(app.folder, "auth.ts"));

  assert.match(app.run(), /Add to auth\.ts/);
  assert.equal(app.contents()["elsewhere.ts"], undefined);
});

test("the command refuses other words, and a folder with no App Router", (t) => {
  const app = appWith(t, { "pages/index.tsx": "" });
  const before = app.contents();
  const command = join(import.meta.dirname, "../src/init/command.ts");
  const run = (...words: string[]) =>
    spawnSync(process.execPath, ["--import", import.meta.resolve("tsx"), command, ...words], {
      cwd: app.folder,
      encoding: "utf8",
    });

  assert.equal(run("init", "--force").status, 2);
  const { status, stderr } = run("init");
  assert.equal(status, 1);
  assert.match(stderr, /^error: .*App Router/);
  assert.deepEqual(app.contents(), before);
});
