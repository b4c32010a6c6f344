/** What programs can rely on, as a flat list that two versions can be compared by. */

/** A program gives what is `optional` or `required`, and gets what is there `always` or `sometimes`. */
export type Kind = "optional" | "required" | "always" | "sometimes";

/** A name runs from the general to the particular: `commands > user add > --name=VALUE`. */
export type Surface = Record<string, Kind>;

export type Entry = [path: string[], kind: Kind];

const SEPARATOR = " > ";

export function surfaceOf(entries: Entry[]): Surface {
  const named = entries.map(([path, kind]) => [path.join(SEPARATOR), kind] as const);
  return Object.fromEntries(named.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What would stop a program that was written against `released`. */
export function breaks(released: Surface, today: Surface): string[] {
  const lost = Object.entries(released).flatMap(([name, kind]) => {
    if (!(name in today)) return [`gone: ${name}`];
    return kind === "always" && today[name] !== kind ? [`no longer always there: ${name}`] : [];
  });
  const demanded = Object.keys(today).filter((name) => {
    const owner = name.slice(0, name.lastIndexOf(SEPARATOR));
    // A new command may require what it likes.
    return today[name] === "required" && released[name] !== "required" && owner in released;
  });
  return [...lost, ...demanded.map((name) => `now required: ${name}`)];
}
