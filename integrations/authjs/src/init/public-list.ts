/** The `publicPaths` that an app needs as it stands. An entry never opens a route beside its own. */
import { join } from "node:path";
import { isParameter, segmentsOf } from "../public-paths.js";
import { SOURCE_FILE, textOf, type App } from "./app.js";

interface Route {
  /** As its folders spell it, such as `/blog/[slug]`. */
  path: string;
  code: string;
}

const CHECKS_ITS_CALLERS = /\b(webhookHandler|withApiKey|withAccessToken)\s*\(/;
const READS_THE_SESSION = /\b(require(Session|Role|StepUp)|withSession)\s*\(/;

/** Next's files for crawlers and browsers, and the address of each when code makes it. */
const METADATA =
  /^(favicon|(apple-)?icon\d?|(opengraph|twitter)-image\d?|robots|sitemap|manifest)$/;
const MADE_AS: Record<string, string> = {
  robots: ".txt",
  sitemap: ".xml",
  manifest: ".webmanifest",
};

/** It counts the dashboard, which `init` is about to write. */
export function publicList(folder: string, app: App): { listed: string[]; closed: string[] } {
  const routes = [...app.files, "app/dashboard/page.tsx"].flatMap((file): Route[] => {
    const path = routeOf(file);
    return path ? [{ path, code: textOf(join(folder, app.root, file)) }] : [];
  });
  const opensOthers = (entry: string, own?: string) =>
    routes.some(({ path }) => path !== own && couldServe(segmentsOf(path), segmentsOf(entry)));

  const open = routes.filter(({ path, code }) => {
    const isWanted = path === "/" ? !READS_THE_SESSION.test(code) : CHECKS_ITS_CALLERS.test(code);
    // A fixed path is served by its own route, whatever else would match it.
    return isWanted && !(path.includes("[") && opensOthers(entryFor(path), path));
  });
  const files = app.publicFiles
    .filter((file) => !/[*?#[\]\\]|(^|\/)(:|\.DS_Store$|\.gitkeep$)/.test(file))
    .map((file) => {
      const whole = `/${file.replace(/\/.*/, "/*")}`;
      return opensOthers(whole) ? `/${file}` : whole;
    });
  const closed = routes
    .filter((route) => !open.includes(route))
    .map(({ path }) => path)
    .filter((path) => !/^\/(%5Fnext\/|api\/auth\/\[|\.well-known\/oauth-protected-resource\/)/.test(path));
  const listed = [...open.map(({ path }) => entryFor(path)), ...metadataOf(app), ...files];
  return { listed: [...new Set(listed)].sort(), closed: [...new Set(closed)] };
}

/** The line for `auth.ts`, as Prettier would set it. */
export function optionLine(listed: string[]): string {
  const entries = listed.map((entry) => JSON.stringify(entry));
  const line = `publicPaths: [${entries.join(", ")}],`;
  if (line.length <= 76) return line;
  return `publicPaths: [\n${entries.map((entry) => `      ${entry},\n`).join("")}    ],`;
}

function routeOf(file: string): string | undefined {
  const stem = file.replace(SOURCE_FILE, "");
  const [, ofApp, ofPages] = /^app(.*)\/(?:page|route)$|^pages(.*?)(?:\/index)?$/.exec(stem) ?? [];
  const segments = (ofApp ?? ofPages)?.split("/").filter((name) => !/^(@.*|\(.*\)|)$/.test(name));
  if (!segments || segments.some((name) => /^[_(]/.test(name))) return undefined;
  return `/${segments.join("/")}`;
}

function entryFor(route: string): string {
  return route.replace(/\[+\.\.\..*$/, "*");
}

/** Whether some address that the entry opens could be this route's. */
function couldServe([own, ...route]: string[], [wanted, ...entry]: string[]): boolean {
  if (wanted === "*" || own?.startsWith("[[...")) return true;
  if (own === undefined || wanted === undefined) return own === wanted;
  if (own.startsWith("[...")) return true;
  return (own === wanted || isParameter(own) || isParameter(wanted)) && couldServe(route, entry);
}

function metadataOf({ assets, files }: App): string[] {
  const made = files.flatMap((file) => /^app\/([^/]+)\.\w+$/.exec(file)?.[1] ?? []);
  return [
    ...assets.filter((name) => METADATA.test(name.replace(/\.\w+$/, ""))),
    ...made.filter((name) => METADATA.test(name)).map((name) => name + (MADE_AS[name] ?? "")),
  ].map((name) => `/${name}`);
}
