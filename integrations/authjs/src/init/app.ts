/** What `init` needs to know of the Next.js app in a folder. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

export interface App {
  /** The folder that holds `app`: `.` or `src`. */
  root: string;
  typescript: boolean;
  usesBetterAuth: boolean;
  /** Whether `@/auth` finds `auth` in the root. */
  hasAlias: boolean;
  /** Its source files that could be in the way, as paths from the root with `/` between names. */
  files: string[];
  /** The files at the top of `app` that are not source, such as its icon. */
  assets: string[];
  /** The files in `public`, as paths from there. */
  publicFiles: string[];
}

export const SOURCE_FILE = /\.(?:[jt]sx?|m[jt]s|mdx)$/;

export function readApp(folder: string): App | undefined {
  // Next.js ignores src/app where there is also an app.
  const root = [".", "src"].find((root) => existsSync(join(folder, root, "app")));
  if (!root || !existsSync(join(folder, "package.json"))) return undefined;

  const typescript = existsSync(join(folder, "tsconfig.json"));
  const config = textOf(join(folder, typescript ? "tsconfig.json" : "jsconfig.json"));
  // These files may hold comments, so they are searched and not parsed.
  const target = /^(?:(?!\/\/).)*"@\/\*"\s*:\s*\[\s*"([^"]*)"/m.exec(config)?.[1];
  const hasAlias = !!target && posix.normalize(target) === posix.join(root, "*");
  return {
    root,
    typescript,
    usesBetterAuth: /"better-auth"\s*:/.test(textOf(join(folder, "package.json"))),
    hasAlias,
    files: sourceFiles(join(folder, root)),
    assets: readdirSync(join(folder, root, "app")).filter((name) => !SOURCE_FILE.test(name)),
    publicFiles: filesBelow(join(folder, "public")),
  };
}

/** Empty for a file that is not there or cannot be read. */
export function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function sourceFiles(root: string): string[] {
  const below = ["app", "pages", "auth"].flatMap((name) =>
    filesBelow(join(root, name)).map((path) => `${name}/${path}`),
  );
  return [...readdirSync(root), ...below].filter((path) => SOURCE_FILE.test(path));
}

function filesBelow(folder: string): string[] {
  if (!existsSync(join(folder, "/"))) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !existsSync(join(folder, path, "/")))
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}
