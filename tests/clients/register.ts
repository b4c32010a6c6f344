import { ada, type Client, type Provider } from "../browser/support/provider";

export const CLIENT_ID = "standard-client";

export function addClient(provider: Provider, redirectUri: string, ...flags: string[]): Client {
  const add = ["client", "add", CLIENT_ID, "--json", "--redirect-uri", redirectUri];
  return JSON.parse(provider.run([...add, ...flags]));
}

/** Returns her id, which a client should come to know as `sub`. */
export function addAda(provider: Provider): string {
  const add = ["user", "add", ada.email, "--json", "--name", ada.name, "--password-stdin"];
  return JSON.parse(provider.run(add, ada.password)).id;
}
