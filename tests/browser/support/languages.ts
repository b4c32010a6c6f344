/** A pseudo-language, which shows the text that went through no message. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { repository } from "./paths";

export const PSEUDO = "en-XA";

/** Writes English with each message in ⟦brackets⟧, and returns the folder to give the provider. */
export function writePseudoLanguage(parent: string): string {
  const english = readFileSync(join(repository, "assets/languages/en.ftl"), "utf8");
  const folder = join(parent, "languages");
  mkdirSync(folder, { recursive: true });
  const bracketed = english.replace(/^([a-z][\w-]* = | +\*?\[\w+\] )(.+)$/gm, "$1⟦$2⟧");
  writeFileSync(join(folder, `${PSEUDO}.ftl`), bracketed);
  return folder;
}

/** What a page in the pseudo-language shows outside brackets, other than names and values. */
export function textOutsideMessages(page: Page, names: string[]): Promise<string[]> {
  return page.evaluate((names) => {
    const copy = document.documentElement.cloneNode(true) as HTMLElement;
    const data =
      "style, bdi, code, pre, [dir=ltr]:not(input, .page), [dir=auto], .languages form, option[lang]";
    // A title can hold no markup, so a name in it counts as data if the page marks it so.
    const title = copy.querySelector("title");
    for (const { textContent } of copy.querySelectorAll(".subject bdi")) {
      title?.replaceChildren(title.textContent.replace(textContent, ""));
    }
    for (const element of copy.querySelectorAll(data)) element.remove();
    const spoken = [
      "aria-label",
      "alt",
      "title",
      "placeholder",
      "data-or",
      "data-hide",
      "data-done",
    ];
    const attributes = [...copy.querySelectorAll("*")].flatMap((element) =>
      spoken.map((name) => element.getAttribute(name) ?? ""),
    );
    let text = [copy.textContent, ...attributes].join(" ");
    const innermost = /⟦[^⟦⟧]*⟧/;
    while (innermost.test(text)) text = text.replace(innermost, " ");
    for (const name of names) text = text.replaceAll(name, " ");
    return text.match(/\p{L}{2,}(?: \p{L}+)*/gu) ?? [];
  }, names);
}
