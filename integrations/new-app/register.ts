/** Giving the app a client of its own, and its settings. */
import { appendFileSync } from "node:fs";
import { basename, join } from "node:path";
import { textOf } from "../authjs/src/init/app";
import { settingsIn, type Dev } from "./dev";
import { manifestOf } from "./install";

/** Returns the app's address. A second run keeps the client of the first. */
export function register(dev: Dev, folder: string, given?: string): string {
  const file = join(folder, ".env.local");
  const present = settingsIn(file);
  const { AUTH_URL: authUrl, AUTH_ANTEROOM_ID: id, AUTH_ANTEROOM_ISSUER: issuer } = present;
  const known = authUrl?.replace(/(\/api\/auth)?\/?$/, "");
  const address = given?.replace(/\/$/, "") ?? known ?? addressOf(folder);
  const taken = (dev.ask("client", "list") as { client_id: string }[]).map((one) => one.client_id);

  if (known && known !== address) {
    throw new Error(
      `${file} has the address ${known}. Delete its AUTH_URL and AUTH_ANTEROOM_ lines to move the app.`,
    );
  }
  if (id) {
    if (issuer !== dev.issuer || !taken.includes(id)) {
      throw new Error(
        `${file} is for another Anteroom. Delete its AUTH_ANTEROOM_ lines to register the app with this one.`,
      );
    }
    console.log(`Kept   the client "${id}" and .env.local`);
    return address;
  }
  const name =
    basename(folder)
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 40)
      .replace(/^-|-$/g, "") || "app";
  let free = name;
  for (let count = 2; taken.includes(free); count++) free = `${name}-${count}`;

  const { env } = dev.ask("client", "add", free, "--nextjs", address) as {
    env: Record<string, string>;
  };
  // A secret that is there already may have sealed the app's cookies.
  const lines = Object.entries(env).filter(
    ([name]) => name.startsWith("AUTH_ANTEROOM_") || !present[name],
  );
  const start = /(^|\n)$/.test(textOf(file)) ? "" : "\n";
  appendFileSync(file, start + lines.map((line) => `${line.join("=")}\n`).join(""), {
    mode: 0o600,
  });
  console.log(`Added  the client "${free}" for ${address}, and its settings to .env.local`);
  return address;
}

function addressOf(folder: string): string {
  const port = /(?:-p|--port|\bPORT)[ =](\d+)/.exec(manifestOf(folder).scripts?.dev ?? "")?.[1];
  const config = ["ts", "mts", "js", "mjs"].map((ending) =>
    textOf(join(folder, `next.config.${ending}`)),
  );
  const basePath = /^(?:(?!\/\/).)*\bbasePath:\s*["'](\/[^"']*)["']/m.exec(config.join("\n"))?.[1];
  return `http://localhost:${port ?? 3000}${basePath ?? ""}`;
}
