/** A new app as a hurried developer leaves it. */
import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseEnv } from "node:util";
import type { NewApp } from "./new-app";
import { INSTALLING, test as base } from "./new-app-fixtures";
import { repository } from "./paths";
import { ada } from "./provider";
import type { Settings } from "./service";

/** Not a file, since our own lint would refuse it. */
const LOOSE_GUARD = `import { requireRole } from "@/auth";

export default function Admin() {
  requireRole("admin");
  return <h1>Secret administration</h1>;
}`;

const REFUSAL = `callbacks: { signIn: ({ user }) => !user.email?.startsWith("refused") },`;
const CACHE_ALL = `headers: async () => [
  { source: "/dashboard/:path*", headers: [{ key: "Cache-Control", value: "public, max-age=60" }] },
],`;

async function build(app: NewApp, cacheComponents: boolean): Promise<void> {
  const picture = join(repository, "docs/images/sign-in.png");
  await cp(picture, join(app.folder, "public/logo.png"));
  await app.run("npx anteroom-authjs init");
  await cp(picture, join(app.folder, "public/statement.png"));
  await cp(join(repository, "tests/browser/hurried"), app.folder, { recursive: true });
  await app.write({ "app/admin/page.tsx": LOOSE_GUARD });
  await app.edit("auth.ts", "publicPaths: [", '$&"/help/*", "/letters/sample", ');
  await app.edit("auth.ts", "anteroom: {", `${REFUSAL} $&`);
  const flags = /cacheComponents: true,\s*partialPrefetching: true,/;
  await app.edit("next.config.ts", flags, CACHE_ALL + (cacheComponents ? "$&" : ""));
  await app.run("npm run build");
}

interface Fixtures {
  cacheComponents: boolean;
  built: NewApp;
  /** What `client add` printed, and the file to which the unguarded action writes. */
  settings: Settings & { PAYMENTS: string };
  /** The running app. */
  origin: string;
}

export const test = base.extend<
  Fixtures,
  { builds: (cacheComponents: boolean) => Promise<NewApp> }
>({
  cacheComponents: [true, { option: true }],
  builds: [
    async ({ quickStarted }, use) => {
      const folder = await mkdtemp(join(tmpdir(), "anteroom-hurried-"));
      const apps = new Map<boolean, NewApp>();
      await use(async (cacheComponents) => {
        let app = apps.get(cacheComponents);
        if (!app) {
          app = await quickStarted.app.another(await mkdtemp(join(folder, "app-")));
          await build(app, cacheComponents);
          apps.set(cacheComponents, app);
        }
        return app;
      });
      await rm(folder, { recursive: true });
    },
    INSTALLING,
  ],
  built: [
    async ({ builds, cacheComponents }, use) => use(await builds(cacheComponents)),
    { timeout: INSTALLING.timeout },
  ],
  settings: async ({ provider, appPort, folder }, use) => {
    const printed = provider.run([
      "client",
      "add",
      "app",
      "--nextjs",
      `http://localhost:${appPort}`,
    ]);
    const PAYMENTS = join(folder, "payments");
    await writeFile(PAYMENTS, "");
    provider.addUser(ada);
    await use({ ...(parseEnv(printed) as Settings), PAYMENTS });
  },
  origin: async ({ built, settings, appPort, started }, use) => {
    await started(built.server("start", appPort, { settings }));
    await use(`http://localhost:${appPort}`);
  },
});
