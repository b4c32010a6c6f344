/** The few pages that the package shows by itself, when the app's own cannot be rendered. */
import { keepFromCaches } from "./caching.js";

export interface Notice {
  title: string;
  text: string;
  /** An empty address asks for the same page again. */
  link: { label: string; address: string };
}

const STYLE =
  ":root{color-scheme:light dark;font:1rem/1.5 system-ui,sans-serif}" +
  "main{max-width:28rem;margin:15vh auto;padding:0 1.5rem;overflow-wrap:anywhere}" +
  "h1{font-size:1.5rem;line-height:1.25}" +
  "a{display:inline-block;margin-top:.5rem;padding:.625rem 1.25rem;border-radius:.5rem;" +
  "background:CanvasText;color:Canvas;font-weight:600;text-decoration:none}";

export function wantsHtml(request: Request): boolean {
  return request.headers.get("accept")?.includes("text/html") ?? false;
}

export function noticePage({ title, text, link }: Notice, status: number, keep?: HeadersInit) {
  const headers = new Headers(keep);
  headers.set("content-type", "text/html; charset=utf-8");
  keepFromCaches(headers);
  const page =
    '<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">' +
    `<title>${escape(title)}</title><style>${STYLE}</style><main><h1>${escape(title)}</h1>` +
    `<p>${escape(text)}</p><a href="${escape(link.address)}">${escape(link.label)}</a></main>`;
  return new Response(page, { status, headers });
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
