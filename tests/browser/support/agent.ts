/** An agent made of the official MCP SDK, and the site that has its metadata document. */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import {
  Client,
  StreamableHTTPClientTransport,
  type OAuthClientProvider,
  type OAuthDiscoveryState,
  type StoredOAuthClientInformation,
  type StoredOAuthTokens,
} from "@modelcontextprotocol/client";

const METADATA = {
  client_name: "Budget Helper",
  // As command lines do, it registers no port and then uses one.
  redirect_uris: ["http://localhost/callback"],
  grant_types: ["authorization_code", "refresh_token"],
  response_types: ["code"],
  token_endpoint_auth_method: "none",
};

/** Only keeps what the SDK gives it. */
export class Agent implements OAuthClientProvider {
  readonly clientMetadata = METADATA;
  held: {
    client?: StoredOAuthClientInformation;
    tokens?: StoredOAuthTokens;
    discovery?: OAuthDiscoveryState;
    verifier?: string;
    /** Where it last wanted its user to go. */
    consentUrl?: URL;
  } = {};

  constructor(
    readonly server: URL,
    readonly redirectUrl: string,
    readonly clientMetadataUrl?: string,
  ) {}

  clientInformation = () => this.held.client;
  saveClientInformation = (client: StoredOAuthClientInformation) =>
    void (this.held.client = client);
  tokens = () => this.held.tokens;
  saveTokens = (tokens: StoredOAuthTokens) => void (this.held.tokens = tokens);
  discoveryState = () => this.held.discovery;
  saveDiscoveryState = (state: OAuthDiscoveryState) => void (this.held.discovery = state);
  codeVerifier = () => this.held.verifier ?? "";
  saveCodeVerifier = (verifier: string) => void (this.held.verifier = verifier);
  redirectToAuthorization = (url: URL) => void (this.held.consentUrl = url);
  invalidateCredentials = () => void (this.held.tokens = undefined);

  transport() {
    return new StreamableHTTPClientTransport(this.server, { authProvider: this });
  }

  async listAccounts(): Promise<unknown> {
    const client = new Client({ name: "budget-helper", version: "1.0.0" });
    await client.connect(this.transport());
    try {
      const [first] = (await client.callTool({ name: "list_accounts" })).content;
      return first?.type === "text" ? JSON.parse(first.text) : first;
    } finally {
      await client.close();
    }
  }
}

/** On loopback, under a certificate made for the one test. */
export async function serveDocument(folder: string, port: number) {
  const [key, certificate] = [join(folder, "agent.key"), join(folder, "agent.pem")];
  const request = [
    ["req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"],
    ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"],
    ["-addext", "basicConstraints=critical,CA:FALSE", "-keyout", key, "-out", certificate],
  ];
  execFileSync("openssl", request.flat(), { stdio: "pipe" });
  const url = `https://localhost:${port}/client.json`;
  const tls = { key: readFileSync(key), cert: readFileSync(certificate) };
  const server = createServer(tls, (_, response) => {
    response.end(JSON.stringify({ client_id: url, ...METADATA }));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { url, certificate, close: () => server.close().closeAllConnections() };
}
