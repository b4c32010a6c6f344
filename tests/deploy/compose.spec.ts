/** The binary with the Compose file's settings. Only the containers' addresses are exchanged. */
import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { test as base, expect, stopAndKeepLog } from "../browser/support/fixtures";
import { freePort } from "../browser/support/ports";
import { ada, Provider } from "../browser/support/provider";
import { readComposeFile } from "./compose-file";
import { walkMainPath } from "./main-path";

const secrets = {
  ANTEROOM_SECRET: randomBytes(32).toString("hex"),
  POSTGRES_PASSWORD: randomBytes(32).toString("hex"),
};
const { services, networks } = readComposeFile(secrets);

const psql = (url: string, statement: string) =>
  execFileSync("psql", ["-XAt", url, "--command", statement], { encoding: "utf8" }).trim();

const test = base.extend<{ postgresHost: string }>({
  /** Has the role and the database that the PostgreSQL image would make. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  postgresHost: async ({}, use) => {
    const cluster = process.env.ANTEROOM_TEST_POSTGRES;
    if (!cluster) throw new Error("ANTEROOM_TEST_POSTGRES must name a throwaway PostgreSQL.");
    const { POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB } = services.postgres.environment;
    psql(cluster, `CREATE ROLE ${POSTGRES_USER} LOGIN PASSWORD '${POSTGRES_PASSWORD}'`);
    psql(cluster, `CREATE DATABASE ${POSTGRES_DB} OWNER ${POSTGRES_USER}`);
    await use(new URL(cluster).host);
    psql(cluster, `DROP DATABASE ${POSTGRES_DB} WITH (FORCE)`);
    psql(cluster, `DROP ROLE ${POSTGRES_USER}`);
  },

  provider: async ({ folder, mailbox, postgresHost }, use, info) => {
    const port = await freePort();
    const onLoopback = (value: string) =>
      value
        .replace("@postgres:5432/", `@${postgresHost}/`)
        .replace("//mailpit:1025", `//${new URL(mailbox.url).host}`)
        .replace("//localhost:9000", `//localhost:${port}`)
        .replace("0.0.0.0:9000", `127.0.0.1:${port}`);
    const settings = Object.entries(services.anteroom.environment).map(([name, value]) => [
      name,
      onLoopback(value),
    ]);
    // Empty counts as unset: the harness must not supply what the file forgot.
    const unset = ["ISSUER", "LISTEN", "DATABASE_URL", "SECRET", "MAIL_FROM"].map((name) => [
      `ANTEROOM_${name}`,
      "",
    ]);
    const provider = new Provider(port, folder, Object.fromEntries([...unset, ...settings]));
    await provider.start();
    await use(provider);
    await stopAndKeepLog(provider, "provider", info);
  },
});

test("a new user signs in, and is kept in PostgreSQL", async ({
  page,
  newBrowser,
  app,
  mailbox,
  postgresHost,
}) => {
  await walkMainPath(page, await newBrowser(), app, mailbox);
  const { POSTGRES_USER, POSTGRES_DB } = services.postgres.environment;
  const database = `postgres://${POSTGRES_USER}@${postgresHost}/${POSTGRES_DB}`;
  expect(psql(database, "SELECT email FROM users")).toBe(ada.email);
});

test("the health check tells a running server from a stopped one", async ({ provider }) => {
  const { port } = new URL(provider.issuer);
  const [, command = "", ...args] = services.anteroom.healthcheck.test.map((word) =>
    word.replace(":9000/", `:${port}/`),
  );
  expect(spawnSync(command, args).status).toBe(0);
  await provider.stop();
  expect(spawnSync(command, args).status).toBeGreaterThan(0);
});

for (const name of Object.keys(secrets)) {
  test(`${name} has no default`, () => {
    expect(() => readComposeFile({ ...secrets, [name]: "" })).toThrow(`${name} is missing`);
  });
}

// Neither can show on loopback, where the cluster asks for no password and there is no gateway.
test("the database password and the trusted proxy agree with the rest of the file", () => {
  const { ANTEROOM_DATABASE_URL = "", ANTEROOM_TRUSTED_PROXIES } = services.anteroom.environment;
  expect(new URL(ANTEROOM_DATABASE_URL).password).toBe(
    services.postgres.environment.POSTGRES_PASSWORD,
  );
  expect(networks.default.ipam.config).toMatchObject([{ gateway: ANTEROOM_TRUSTED_PROXIES }]);
});

test("ports are published on loopback only", () => {
  const published = Object.values(services).flatMap(({ ports = [] }) => ports);
  expect(published.filter((port) => !port.startsWith("127.0.0.1:"))).toEqual([]);
});
