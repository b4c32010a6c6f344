/** What every page of the provider must pass. */
import { join, resolve } from "node:path";
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { repository } from "./paths";

const NARROWEST = { width: 320, height: 640 };
const SIZES = { phone: { width: 375, height: 740 }, desktop: { width: 1280, height: 800 } };
const SCHEMES = ["light", "dark"] as const;

/** Set `E2E_SCREENSHOTS` to a folder to keep a picture of each page. */
const screenshots = process.env.E2E_SCREENSHOTS;

/** No axe-core violation in light or dark, no sideways scroll, and nothing from another origin. */
export async function audit(page: Page, name: string): Promise<void> {
  await page.waitForLoadState();
  // Evaluated from outside, so the page's CSP stays in force.
  await page.evaluate(axe.source);

  for (const colorScheme of SCHEMES) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize(NARROWEST);
    expect.soft(await sidewaysScroll(page), `${name}: pixels beyond 320`).toBe(0);

    for (const [device, size] of Object.entries(SIZES)) {
      await page.setViewportSize(size);
      expect.soft(await violations(page), `${name}: ${device}, ${colorScheme}`).toEqual([]);
      if (!screenshots) continue;
      const path = join(resolve(repository, screenshots), `${name}.${device}.${colorScheme}.png`);
      // Hiding the caret would take an inline style, which the CSP reports.
      await page.screenshot({ path, fullPage: true, caret: "initial" });
    }
  }
  expect.soft(await foreignResources(page), `${name}: resources from elsewhere`).toEqual([]);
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
