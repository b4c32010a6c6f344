/** What is kept of each release, in `tests/fixtures/release-COMMIT`. None of it is ever edited. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../browser/support/paths";
import { ada, type Person } from "../browser/support/provider";

const FIXTURES = join(repository, "tests/fixtures");

export function filesOf(commit: string) {
  const folder = join(FIXTURES, `release-${commit}`);
  return {
    folder,
    cookie: join(folder, "cookie.json"),
    users: join(folder, "users.ndjson"),
  };
}

export const releases = readdirSync(FIXTURES).flatMap(
  (name) => /(?<=^release-).*/.exec(name) ?? [],
);

/** The package's session cookie, and what the release made of it. */
export interface KeptCookie {
  secret: string;
  cookie: string;
  /** In milliseconds since 1970. */
  writtenAt: number;
  refreshToken: string;
  user: { id: string; name: string; email: string };
}

/** The users of every export who have a password: one set here, and one imported as bcrypt. */
export const exportedPeople: [own: Person, imported: Person] = [
  { ...ada, name: "Ada “Countess” Lovelace" },
  { email: "jörg@example.com", name: "Jörg Müller", password: "pässwörd" },
];
