/** The real binary under `serve`, with a database of its own. */
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { anteroomBinary } from "./paths";
import { environment, Service, type Settings } from "./service";

export interface Person {
  email: string;
  name: string;
  password: string;
}

export const ada: Person = {
  email: "ada@example.com",
  name: "Ada Lovelace",
  password: "engines weave algebraic patterns",
};

export interface Client {
  client_id: string;
  client_secret: string;
}

export class Provider extends Service {
  /** A name, since passkeys refuse an IP address. */
  readonly issuer: string;
  readonly #settings: Settings;
  readonly #folder: string;

  constructor(port: number, folder: string, extra: Settings) {
    const issuer = `http://localhost:${port}`;
    const settings = {
      ANTEROOM_ISSUER: issuer,
      ANTEROOM_LISTEN: `127.0.0.1:${port}`,
      ANTEROOM_DATABASE_URL: `sqlite://${folder}/anteroom.db`,
      ANTEROOM_SECRET: randomBytes(32).toString("hex"),
      ANTEROOM_MAIL_FROM: "Anteroom <accounts@example.com>",
      ANTEROOM_BREACH_CHECK: "off",
      ANTEROOM_ARGON2_MEMORY_KIB: "7168",
      ANTEROOM_ARGON2_ITERATIONS: "1",
      ...extra,
    };
    const readyUrl = `http://127.0.0.1:${port}/readyz`;
    super({ command: anteroomBinary, args: ["serve"], cwd: folder, settings, readyUrl });
    this.issuer = issuer;
    this.#settings = settings;
    this.#folder = folder;
  }

  /** Runs a management command and returns what it printed. */
  run(args: string[], input?: string): string {
    const env = environment(this.#settings);
    return execFileSync(anteroomBinary, args, {
      cwd: this.#folder,
      env,
      input,
      stdio: "pipe",
    }).toString();
  }

  addClient(id: string, origin: string, extra: string[] = []): Client {
    const args = [
      ["client", "add", id, "--json", "--name", "Ledger"],
      ["--redirect-uri", `${origin}/api/auth/callback/anteroom`],
      ["--initiate-login-uri", `${origin}/api/auth/restart`],
      ["--post-logout-redirect-uri", `${origin}/`],
      ["--api-scope", "accounts:read", "--api-scope", "transfers:write"],
      extra,
    ];
    return JSON.parse(this.run(args.flat())) as Client;
  }

  addUser({ email, name, password }: Person, roles: string[] = []): void {
    const roleArgs = roles.flatMap((role) => ["--role", role]);
    this.run(["user", "add", email, "--name", name, "--password-stdin", ...roleArgs], password);
  }

  /**
   * A server looks for what is due ten seconds after it starts, and then only once a minute. Call
   * this before a wait begins: one that falls due while no server runs takes another day.
   */
  async bringHousekeepingForward(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** An address from the discovery document. */
  async endpoint(name: string): Promise<string> {
    const response = await fetch(`${this.issuer}/.well-known/openid-configuration`);
    const address = ((await response.json()) as Record<string, string>)[name];
    if (!address) throw new Error(`Discovery lists no ${name}.`);
    return address;
  }

  /** Calls a protocol endpoint as the client. */
  async post(endpoint: string, client: Client, form: Record<string, string>) {
    const body = new URLSearchParams({
      ...form,
      client_id: client.client_id,
      client_secret: client.client_secret,
    });
    const response = await fetch(await this.endpoint(endpoint), { method: "POST", body });
    return (await response.json()) as Record<string, unknown>;
  }
}
