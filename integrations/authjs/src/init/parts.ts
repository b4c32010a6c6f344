/** The files that `init` writes, and how each is fitted to an app. */
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { SOURCE_FILE, type App } from "./app.js";

export interface Part {
  /** Its path in `templates`, and in a TypeScript app. */
  template: string;
  /** Files that do the same job, without ending or route groups. Next.js refuses to have two. */
  rivals: RegExp;
  /** What such a file holds once it needs nothing more. */
  wired: RegExp;
  /** What to add to such a file, where that is not the whole template. */
  addition?: string;
  /** An app on Better Auth has its own. */
  isOfAuthjs?: true;
}

export const AUTH_FILE = /^auth(\/index)?$/;

export const PARTS: Part[] = [
  {
    template: "auth.ts",
    rivals: AUTH_FILE,
    isOfAuthjs: true,
    wired: /from\s+["']anteroom-authjs["']/,
  },
  {
    template: "proxy.ts",
    rivals: /^(proxy|middleware)$/,
    wired: /\{[^}]*\bproxy\b[^}]*\}\s*from\s+["'][^"']*\/auth["']/,
    addition: `// Move your function into auth.ts. It then runs behind the wall, and its rewrites and headers stand:
callbacks: { authorized: ({ request }) => yourFunction(request) ?? true },

// This file, as proxy.ts, then holds only these:
export { proxy } from "@/auth";
export const config = { matcher: ["/", "/((?!_next/static/|_next/image$).*)"] };
`,
  },
  {
    template: "instrumentation-client.ts",
    rivals: /^instrumentation-client$/,
    wired: /\bwatchSession\(/,
  },
  {
    template: "app/api/auth/[...nextauth]/route.ts",
    isOfAuthjs: true,
    rivals: /^(app\/api\/auth\/\[+\.\.\.[^/]+\/route|pages\/api\/auth\/\[+\.\.\.[^/]+)$/,
    wired: /\{[^}]*\bhandlers\b[^}]*\}\s*from\s+["'][^"']*\/auth["']/,
  },
  {
    template: "app/%5Fnext/[...missing]/route.ts",
    rivals: /^app\/%5Fnext\/\[+\.\.\.[^/]+\/route$/,
    wired: /404/,
  },
  {
    template: "app/dashboard/page.tsx",
    rivals: /^(app\/dashboard(\/\[\[[^/]+)?\/(page|route)|pages\/dashboard(\/index)?)$/,
    wired: /\brequire(Session|Role|Organization|StepUp)\(/,
    addition: `import { UserMenu } from "anteroom-authjs/react";
import { requireSession, signOut } from "@/auth";

// First in the component that shows private things, which goes inside <Suspense>:
const { user, accountUrl } = await requireSession();

// In what it returns:
<UserMenu user={user} accountUrl={accountUrl} signOut={async () => { "use server"; await signOut(); }} />
`,
  },
  {
    template: "app/error.tsx",
    rivals: /^app\/error$/,
    wired: /ANTEROOM_UNAVAILABLE/,
    addition: `// First in the component:
if ((error.digest ?? error.message) === "ANTEROOM_UNAVAILABLE") {
  return <p>We cannot check your session right now. Please try again in a moment.</p>;
}
`,
  },
];

export const betterAuthLines = (
  option: string,
): string => `import { anteroom } from "anteroom-authjs/better-auth";

// Beside betterAuth(), which takes it in \`plugins\`. Then run Better Auth's migration.
export const plugin = anteroom({ ${option} signedInPath: "/dashboard" });

// In auth.ts beside the app folder, which the other files import:
const guards = plugin.guards(auth);
export const { proxy, getSession, signIn, signOut, withSession, withApiKey } = guards;
export const { requireSession, requireRole, requireStepUp, requireApproval } = guards;
export const { requireOrganization, listOrganizations } = guards;`;

/** The stock entry's restart route, which would answer in place of the package's. */
export const STOCK_RESTART = /^app\/api\/auth\/restart\/route$/;

export function findFile({ files }: App, pattern: RegExp): string | undefined {
  return files.find((path) =>
    pattern.test(path.replace(SOURCE_FILE, "").replace(/\([^/]*\)\//g, "")),
  );
}

export function pathFor({ typescript }: App, { template }: Part): string {
  return typescript ? template : template.replace(/\.tsx?$/, ".js");
}

export function templateText({ template }: Part): string {
  const folder = fileURLToPath(new URL("../../templates", import.meta.url));
  return readFileSync(join(folder, template), "utf8");
}

/** The code as it has to stand in this file of this app. */
export function fit(code: string, app: App, path: string): string {
  const relative = posix.relative(posix.dirname(path), ".") || ".";
  const imported = app.hasAlias ? code : code.replaceAll('"@/auth"', `"${relative}/auth"`);
  // A template's only type is one named Props.
  return /\.m?tsx?$/.test(path) ? imported : imported.replace(/^type Props .*\s+|: Props/gm, "");
}
