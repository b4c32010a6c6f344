"use client";
/** What the user's menu and the switcher share. It opens by keyboard and without JavaScript. */
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

/**
 * Weak enough for a class of the app's to win. The surface is typed, since an app's `--background` may be
 * no colour, and the text is black or white to suit it.
 */
const STYLE = `
@property --anteroom-surface{syntax:"<color>";inherits:false;initial-value:white}
:where(.anteroom-menu){position:relative;display:inline-block}
:where(.anteroom-menu>summary){display:grid;place-items:center;width:2.75rem;height:2.75rem;border-radius:50%;
background:var(--anteroom-accent,color-mix(in srgb,currentColor 14%,transparent));
color:var(--anteroom-on-accent,inherit);font-weight:600;list-style:none;cursor:pointer}
:where(.anteroom-switcher>summary){display:flex;gap:.5rem;width:auto;max-width:16rem;padding:0 .875rem;border-radius:.625rem}
:where(.anteroom-switcher>summary>bdi){overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
:where(.anteroom-switcher>summary)::after{content:"";flex:none;border:.3rem solid transparent;border-top-color:currentColor;border-bottom:0}
.anteroom-menu-panel :where([aria-current]){font-weight:600}
:where(.anteroom-switcher .anteroom-menu-panel){max-height:70vh;overflow-y:auto}
:where(.anteroom-menu>summary)::-webkit-details-marker{display:none}
:where(.anteroom-menu-panel){position:absolute;z-index:50;inset-inline-end:0;box-sizing:border-box;width:max-content;
min-width:12rem;max-width:min(18rem,80vw);margin-top:.5rem;padding:.375rem;border-radius:.75rem;
border:1px solid color-mix(in srgb,currentColor 20%,transparent);box-shadow:0 .5rem 1.5rem #0002;
--anteroom-surface:var(--anteroom-background,var(--background,Canvas));background:var(--anteroom-surface);
color:lch(from var(--anteroom-surface) calc((50 - l)*1000) 0 0);overflow-wrap:anywhere}
:where(.anteroom-menu-user){display:grid;padding:.625rem .75rem}
.anteroom-menu-panel :where(a,button){display:block;box-sizing:border-box;width:100%;min-height:2.75rem;
padding:.625rem .75rem;border:0;border-radius:.5rem;background:none;color:inherit;font:inherit;
text-align:start;text-decoration:none;cursor:pointer}
.anteroom-menu-panel :where(a,button):hover{background:color-mix(in srgb,currentColor 10%,transparent)}`;

interface DisclosureProps {
  className: string;
  label: string;
  summary: ReactNode;
  children: ReactNode;
}

export function Disclosure({ className, label, summary, children }: DisclosureProps): ReactElement {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => (menu.current ? listenTo(menu.current) : undefined), []);

  return (
    <details ref={menu} className={`anteroom-menu ${className}`.trim()} suppressHydrationWarning>
      <summary aria-label={label}>{summary}</summary>
      <style href="anteroom-menu" precedence="anteroom">
        {STYLE}
      </style>
      <div className="anteroom-menu-panel">{children}</div>
    </details>
  );
}

function listenTo(menu: HTMLDetailsElement): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const closeIfOutside = ({ target }: Event) => {
    if (!menu.contains(target as Node)) menu.open = false;
  };
  const closeOnEscape = ({ key }: KeyboardEvent) => {
    if (key !== "Escape" || !menu.open) return;
    menu.open = false;
    menu.querySelector("summary")?.focus();
  };
  // A layout outlasts the navigation.
  const closeAfterLink = ({ target }: Event) => {
    if ((target as Element).closest("a")) menu.open = false;
  };
  menu.addEventListener("click", closeAfterLink, { signal });
  menu.addEventListener("toggle", () => keepInView(menu), { signal });
  document.addEventListener("pointerdown", closeIfOutside, { signal });
  document.addEventListener("focusin", closeIfOutside, { signal });
  document.addEventListener("keydown", closeOnEscape, { signal });
  return () => listening.abort();
}

function keepInView(menu: HTMLDetailsElement): void {
  const panel = menu.querySelector<HTMLElement>(".anteroom-menu-panel");
  if (!panel || !menu.open) return;
  panel.style.translate = "";
  const { left, right } = panel.getBoundingClientRect();
  const beyond = Math.max(0, right - document.documentElement.clientWidth);
  panel.style.translate = `${Math.max(0, -left) - beyond}px`;
}
