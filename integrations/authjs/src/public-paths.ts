/** Which paths the proxy lets a signed-out visitor reach. All are without Next's `basePath`. */

const MISSING =
  "The proxy refuses every path that is not listed as public, and this app lists none. Add this " +
  'line to the `anteroom` options of Anteroom() in auth.ts:\n\n    publicPaths: ["/"],\n\n' +
  "Then run `npx anteroom-authjs init`, which says what else in this app has to be listed.";

const MAX_ENTRIES = 5_000;
/** Where an agent reads how to get a token for the path that follows (RFC 9728). */
export const RESOURCE_DOCUMENTS = "/.well-known/oauth-protected-resource";

export const isParameter = (segment: string): boolean => /^\[[\w-]+\]$/.test(segment);

export function segmentsOf(path: string): string[] {
  return path.replace(/\/$/, "").split("/").slice(1);
}

/** @throws TypeError with the line to add, or naming an entry that would not do what it seems to. */
export function publicPathTest(entries: unknown): (path: string) => boolean {
  if (!Array.isArray(entries)) throw new TypeError(MISSING);
  if (entries.length > MAX_ENTRIES) {
    throw new RangeError(`anteroom.publicPaths takes up to ${MAX_ENTRIES} entries.`);
  }
  const patterns = entries.map(parseEntry);
  const isListed = (path: string) => {
    const segments = segmentsOf(path);
    return patterns.some((pattern) => matches(pattern, segments));
  };
  return (path) => {
    const resource = path.startsWith(`${RESOURCE_DOCUMENTS}/`)
      ? path.slice(RESOURCE_DOCUMENTS.length)
      : "/";
    return isListed(path) || (resource !== "/" && isListed(resource));
  };
}

/** Encoded as a browser would send it. Another spelling of the same path stays private. */
function parseEntry(entry: unknown): string[] {
  const segments = typeof entry === "string" && entry.startsWith("/") && segmentsOf(entry);
  const isGood = (segment: string, index: number, all: string[]) =>
    isParameter(segment) ||
    (segment === "*" ? index === all.length - 1 : !/^(\.{0,2}|:.*)$|[*?#[\]\\]/.test(segment));
  if (!segments || !segments.every(isGood)) {
    throw new TypeError(
      `anteroom.publicPaths cannot take ${typeof entry === "string" ? `"${entry}"` : String(entry)}. ` +
        'Write "/pricing" for one path, "/blog/*" for /blog and all below it, or "/[locale]/about" ' +
        "for any one segment.",
    );
  }
  return segments.map((segment) => new URL(`http://app.invalid/${segment}`).pathname.slice(1));
}

function matches(pattern: string[], segments: string[]): boolean {
  const isOpen = pattern.at(-1) === "*";
  const fixed = isOpen ? pattern.slice(0, -1) : pattern;
  if (isOpen ? segments.length < fixed.length : segments.length !== fixed.length) return false;
  return segments.every((segment, index) => {
    const wanted = fixed[index];
    return wanted === undefined || isParameter(wanted) ? isPlain(segment) : segment === wanted;
  });
}

/** Whatever decodes the path after the proxy must not find a way out of the public folder. */
function isPlain(segment: string): boolean {
  return !/%(25)*(2f|5c)|^(\.|%(25)*2e){1,2}($|;)/i.test(segment);
}
