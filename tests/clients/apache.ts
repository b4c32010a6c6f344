/** Debian's Apache with mod_auth_openidc in front of `/private`. */
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmod, copyFile, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "../browser/support/fixtures";
import { freePort } from "../browser/support/ports";
import { environment } from "../browser/support/service";
import { addClient } from "./register";

export const PRIVATE_TEXT = "For members only";
export const PUBLIC_TEXT = "For everyone";

export const test = base.extend<{ apache: string }>({
  /** Its origin. */
  apache: async ({ provider }, use, info) => {
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const client = addClient(
      provider,
      `${origin}/private/callback`,
      ...["--backchannel-logout-uri", `${origin}/private/callback?logout=backchannel`],
      ...["--post-logout-redirect-uri", `${origin}/public`],
    );
    const folder = await serverRoot();
    const configuration = join(import.meta.dirname, "apache.conf");
    const apache = spawn("/usr/sbin/apache2", ["-f", configuration, "-DFOREGROUND"], {
      // Apache signals its whole process group when it stops.
      detached: true,
      stdio: "inherit",
      env: environment({
        FOLDER: folder,
        PORT: String(port),
        ISSUER: provider.issuer,
        CLIENT_ID: client.client_id,
        CLIENT_SECRET: client.client_secret,
        PASSPHRASE: randomBytes(32).toString("hex"),
      }),
    });
    const exited = once(apache, "exit");
    try {
      await expect(() => fetch(`${origin}/public`)).toPass({ timeout: 30_000 });
      await use(origin);
    } finally {
      // SIGTERM, so that its workers end too.
      apache.kill();
      await exited;
      await copyFile(join(folder, "error.log"), info.outputPath("apache.log"));
      await rm(folder, { recursive: true });
    }
  },
});

/** Readable by all, since under root the workers run as `nobody`. */
async function serverRoot(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "anteroom-apache-"));
  await mkdir(join(folder, "site/private"), { recursive: true });
  const files = { "site/private/page": PRIVATE_TEXT, "site/public": PUBLIC_TEXT, "error.log": "" };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  for (const name of [".", "site", "site/private", ...Object.keys(files)]) {
    await chmod(join(folder, name), 0o755);
  }
  return folder;
}
