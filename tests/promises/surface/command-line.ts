/** Commands, flags, settings and event kinds, as the binary tells them. */
import { spawnSync } from "node:child_process";
import { anteroomBinary } from "../../browser/support/paths";
import { environment } from "../../browser/support/service";
import type { Entry } from "./entries";

/** With no settings, in a folder with no `.env`. */
function says(folder: string, ...words: string[]): string {
  const options = { cwd: folder, env: environment({}), encoding: "utf8" } as const;
  const { stdout, stderr, error } = spawnSync(anteroomBinary, words, options);
  if (error) throw error;
  return stdout + stderr;
}

export function commands(folder: string, words: string[] = []): Entry[] {
  const help = says(folder, ...words, "-h");
  const section = (title: string) => help.split(`\n${title}:\n`)[1]?.split("\n\n")[0] ?? "";
  const usage = /^Usage: .*/m.exec(help)?.[0] ?? "";
  const path = ["commands", ["anteroom", ...words].join(" ")];
  const entries: Entry[] = [[path, "optional"]];

  for (const [index, [, bracket]] of [
    ...section("Arguments").matchAll(/^ {2}([<[])/gm),
  ].entries()) {
    entries.push([[...path, `argument ${index + 1}`], bracket === "<" ? "required" : "optional"]);
  }
  for (const match of section("Options").matchAll(/^ +(?:(-\w), )?(--[\w-]+)( <|\[=)?/gm)) {
    const [, short, flag = "", value] = match;
    const kind = usage.split(" ").includes(flag) ? "required" : "optional";
    const spellings = [short, value !== " <" && flag, value && `${flag}=VALUE`];
    for (const spelling of spellings) if (spelling) entries.push([[...path, spelling], kind]);
  }
  const below = [...section("Commands").matchAll(/^ {2}(?!help\b)(\S+)/gm)];
  return [...entries, ...below.flatMap(([, word = ""]) => commands(folder, [...words, word]))];
}

export function settings(folder: string, source: string): Entry[] {
  const complaint = says(folder, "serve");
  const names = [...source.matchAll(/"(ANTEROOM_[A-Z0-9_]+)"/g)].map(([, name = ""]) => name);
  const entry = (name: string): Entry => [
    ["settings", name],
    complaint.includes(`${name} is not set`) ? "required" : "optional",
  ];
  return [[["settings"], "optional"], ...names.map(entry)];
}

export function eventKinds(folder: string): Entry[] {
  const listed = says(folder, "events", "--kind", "help").match(/\w+\.\w+/g);
  return (listed ?? []).map((kind) => [["event kinds", kind], "sometimes"]);
}
