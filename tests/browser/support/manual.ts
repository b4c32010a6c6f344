/** The docs' code blocks, for tests that run them as they stand. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./paths";

function codeBlocks(page: string, heading: string): string[] {
  const sections = readFileSync(join(repository, page), "utf8").split(/^#+ (?=\S)/m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code = ""]) => code);
  if (blocks.length === 0) throw new Error(`${page} has no code under "${heading}".`);
  return blocks;
}

/** The commands of the README's Next.js section. */
export function quickStart(): string[] {
  return codeBlocks("README.md", "Next.js")
    .join("")
    .trim()
    .split(/(?<!\\)\n/);
}

/** The files that a section of the manual shows: the blocks whose first line names a path. */
export function filesShown(heading: string, page = "docs/nextjs.md"): Record<string, string> {
  const files = codeBlocks(page, heading).flatMap((block): [string, string][] => {
    const [, path, text = ""] = /^\/\/ (\S+\.tsx?)\n(.*)/s.exec(block) ?? [];
    return path ? [[path, text]] : [];
  });
  return Object.fromEntries(files);
}
