// Playwright's `test`, with the built site served, and every page watched for errors.
import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { loadScript } from "./load-script.ts";
import { loadEveryFigure, serveSite } from "./site.ts";
import { noteIfStalled, refuseRetryUnlessStalled } from "./stalls.ts";

export { expect };

export const pathsUnder = (folder) =>
  readdirSync(`src/content/docs/${folder}`).map(
    (file) => `${folder}/${file.replace(/\.mdx$/, "")}/`,
  );

export const LESSON_PATHS = pathsUnder("lessons");

/** Gives the list that errors, and requests to any but these `sites`, will be added to. */
async function watch(page, sites) {
  const problems = [];
  const origins = [sites].flat().map((site) => new URL(site).origin);
  page.on("pageerror", (error) => problems.push(error.stack || error.message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) problems.push(message.text());
  });
  page.on("response", (response) => {
    if (response.status() >= 400) problems.push(`${response.status()} ${response.url()}`);
  });
  await page.route(
    (url) => !origins.includes(url.origin),
    (route) => {
      problems.push(`asked another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  // Figures then jump to a state, and no test waits on a glide.
  await page.emulateMedia({ reducedMotion: "reduce" });
  return problems;
}

/** A page in a browser that has never been here. Closing it checks that nothing went wrong. */
export async function watchedPage(browser, sites, options = {}) {
  const page = await browser.newPage(options);
  const problems = await watch(page, sites);
  const close = async () => {
    await page.close();
    expect(problems).toEqual([]);
  };
  return { page, close };
}

/** The path of the file that a button saves. */
export async function saved(page, button, testInfo) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const path = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export async function expectAccessible(page, { within = "html", rules } = {}) {
  // Describing everything that passes would take far longer than the checks themselves.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode();
  const chosen = rules ? axe.withRules(rules) : axe.withTags(WCAG_22_AA);
  const { violations } = await chosen.include(within).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect(
    found,
    `axe, in the ${await page.locator("html").getAttribute("data-theme")} theme`,
  ).toEqual([]);
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite(process.env.RASTERBOOK_SITE);
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  oneChance: [
    // biome-ignore lint/correctness/noEmptyPattern: as above.
    async ({}, use, testInfo) => {
      refuseRetryUnlessStalled(testInfo);
      await use();
    },
    { auto: true },
  ],
  page: async ({ page, site }, use, testInfo) => {
    const problems = await watch(page, site);
    await use(page);
    await noteIfStalled(page, testInfo);
    expect(problems).toEqual([]);
  },
  /** Opens a page, with all its figures live. */
  open: async ({ page, site }, use) => {
    await use(async (path) => {
      await page.goto(site + path);
      await loadEveryFigure(page);
    });
  },
});

export async function appearance(figure) {
  await loadScript(figure.page(), new URL("figure-checks.ts", import.meta.url));
  return figure.evaluate((element) => script.appearance(element));
}

export async function stateOf(figure) {
  return Object.fromEntries(new URLSearchParams(await figure.getAttribute("data-state")));
}

/** Moves a slider to a share of its length, from 0 to 1. */
export function slideTo(slider, share) {
  return slider.evaluate((input, share) => {
    input.value = Number(input.min) + share * (input.max - input.min);
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }, share);
}
