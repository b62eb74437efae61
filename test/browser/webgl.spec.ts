// The same seeded scenes through WebGL2 and through the pipeline. See docs/verification.md.
import { expect, test } from "@playwright/test";
import { loadScript } from "../support/load-script.ts";
import { GROUPS, HEIGHT, WIDTH } from "../support/webgl/cases.ts";

test.describe.configure({ retries: 0 });

test.beforeEach(({ page }) =>
  loadScript(page, new URL("../support/webgl/parity-page.ts", import.meta.url)),
);

for (const [group, { limit, reach }] of Object.entries(GROUPS)) {
  test(`the pipeline draws what WebGL2 draws: ${group}`, async ({ page }) => {
    const results = await page.evaluate((name) => script.compareGroup(name), group);
    expect(results.length).toBeGreaterThan(0);
    for (const { name, fragmentsDrawn, differing, mistaken } of results) {
      expect.soft(differing, `${name}: share of pixels that differ`).toBeLessThanOrEqual(limit);
      expect.soft(fragmentsDrawn, `${name}: fragments drawn`).toBeGreaterThan(reach ? 2000 : 7000);
      expect.soft(mistaken, `${name}: with a deliberate mistake`).toBeGreaterThan(2 * limit);
    }
    const worst = Math.round(
      Math.max(...results.map(({ differing }) => differing)) * WIDTH * HEIGHT,
    );
    const description = `${results.length} scenes; at most ${worst} pixels differ`;
    test.info().annotations.push({ type: "measured", description });
  });
}

test("each of the six planes cuts several faces of each scene that is meant to be cut", async ({
  page,
}) => {
  const counts = await page.evaluate(() => script.facesCutByEachPlane("all six planes"));
  expect(counts.flat()).toHaveLength(4 * 6);
  expect(Math.min(...counts.flat())).toBeGreaterThanOrEqual(3);
});
