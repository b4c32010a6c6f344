/** What every page of the provider must pass. */
import { join, resolve } from "node:path";
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { runsAll } from "./extent";
import { PSEUDO, textOutsideMessages } from "./languages";
import { repository } from "./paths";

const NARROWEST = { width: 320, height: 640 };
const SIZES = { phone: { width: 375, height: 740 }, desktop: { width: 1280, height: 800 } };
/** Set `E2E_SCREENSHOTS` to a folder to keep a picture of each page. */
const screenshots = process.env.E2E_SCREENSHOTS;
const isThorough = runsAll || screenshots !== undefined;

type View = [keyof typeof SIZES, "light" | "dark"];
/** These two have each size and each scheme once. */
const VIEWS: View[] = [
  ["phone", "light"],
  ["desktop", "dark"],
];
if (isThorough) VIEWS.push(["desktop", "light"], ["phone", "dark"]);

/** The operator's and the providers' own names, which no language changes. */
const NAMES = ["Anteroom", "Ledger", "Google", "GitHub", "Microsoft", "Apple", "Sister"];

/**
 * No axe-core violation in light or dark, no sideways scroll, and nothing from another origin. No
 * text that is not a message. Under `tests/run all`, the same in German, whose words are long, and in
 * Arabic.
 */
export async function audit(page: Page, name: string): Promise<void> {
  await page.waitForLoadState();
  await inspect(page, name, VIEWS);
  expect.soft(await foreignResources(page), `${name}: resources from elsewhere`).toEqual([]);
  if (await page.locator(`.languages [lang=${PSEUDO}]`).count())
    await auditTranslations(page, name);
}

/** In a tab of its own, which leaves the test's page as it is. Any page can be loaded again. */
async function auditTranslations(page: Page, name: string): Promise<void> {
  const tab = await page.context().newPage();
  const address = new URL(page.url());
  const open = async (language: string) => {
    address.searchParams.set("ui_locales", language);
    await tab.goto(address.href);
    await expect(tab.locator("html"), name).toHaveAttribute("lang", language);
  };
  for (const language of isThorough ? ["de", "ar"] : []) {
    await open(language);
    await inspect(tab, `${name}.${language}`, screenshots ? VIEWS : [["phone", "light"]]);
  }
  await open(PSEUDO);
  await expectOnlyMessages(tab, name);
  await tab.close();
  await page.bringToFront();
}

export async function expectOnlyMessages(page: Page, name: string): Promise<void> {
  expect.soft(await textOutsideMessages(page, NAMES), `${name}: text in no message`).toEqual([]);
}

export async function inspect(page: Page, name: string, views = VIEWS): Promise<void> {
  // Evaluated from outside, so the page's CSP stays in force.
  await page.evaluate(axe.source);
  for (const [device, colorScheme] of views) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    if (device === "phone") {
      await page.setViewportSize(NARROWEST);
      expect.soft(await sidewaysScroll(page), `${name}: pixels beyond 320`).toBe(0);
    }
    await page.setViewportSize(SIZES[device]);
    expect.soft(await violations(page), `${name}: ${device}, ${colorScheme}`).toEqual([]);
    if (!screenshots) continue;
    const path = join(resolve(repository, screenshots), `${name}.${device}.${colorScheme}.png`);
    // Hiding the caret would take an inline style, which the CSP reports.
    await page.screenshot({ path, fullPage: true, caret: "initial" });
  }
  await page.emulateMedia({ colorScheme: "light" });
}

function sidewaysScroll(page: Page): Promise<number> {
  return page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
}

function violations(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    // A colour caught in mid-transition would be judged instead of the final one.
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const results = await (window as unknown as { axe: typeof axe }).axe.run();
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary = "" }) => `${id}: ${html}\n${failureSummary}`),
    );
  });
}

function foreignResources(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .filter((address) => new URL(address).origin !== location.origin),
  );
}
