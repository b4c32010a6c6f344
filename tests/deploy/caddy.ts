/** Debian's Caddy with deploy/Caddyfile. For a localhost name it issues from a CA of its own. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { repository } from "../browser/support/paths";
import { freePort } from "../browser/support/ports";
import { environment, Service } from "../browser/support/service";

/** Every Caddy that is started in this folder shares the CA. */
export const rootCertificate = (folder: string) =>
  join(folder, ".local/share/caddy/pki/authorities/local/root.crt");

export async function startCaddy(
  folder: string,
  origin: string,
  upstreamPort: number,
  cdnRanges?: string,
): Promise<Service> {
  const { host, port } = new URL(origin);
  const settings = {
    HOME: folder,
    SITE_HOST: host,
    SITE_UPSTREAM: `127.0.0.1:${upstreamPort}`,
    ...(cdnRanges && { SITE_CDN_RANGES: cdnRanges }),
  };
  const adapt = ["adapt", "--config", join(repository, "deploy/Caddyfile")];
  const config = JSON.parse(
    execFileSync("caddy", adapt, { env: environment(settings), stdio: "pipe" }).toString(),
  );

  // Only what would touch the machine changes: the listening addresses and its trust store.
  const admin = `127.0.0.1:${await freePort()}`;
  config.admin = { listen: admin };
  config.apps.pki = { certificate_authorities: { local: { install_trust: false } } };
  Object.assign(config.apps.http.servers.srv0, {
    listen: [`127.0.0.1:${port}`],
    automatic_https: { disable_redirects: true },
  });
  const file = join(folder, `caddy-${port}.json`);
  writeFileSync(file, JSON.stringify(config));

  const caddy = new Service({
    command: "caddy",
    args: ["run", "--config", file],
    cwd: folder,
    settings,
    readyUrl: `http://${admin}/config/`,
  });
  await caddy.start();
  // It listens before it has a certificate.
  const deadline = Date.now() + 30_000;
  while (!caddy.output.includes("certificate obtained successfully")) {
    if (Date.now() > deadline) {
      await caddy.stop();
      throw new Error(`Caddy got no certificate:\n${caddy.output}`);
    }
    await sleep(50);
  }
  return caddy;
}
