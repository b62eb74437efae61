// The kit's behaviour, tried on the first lesson's figures.
import { appearance, expect, slideTo, stateOf, test } from "../support/site-test.ts";

const LESSON = "lessons/pipeline/";

async function centerOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a figure's link restores its state in a fresh page", async ({ page, open }) => {
  await open(LESSON);
  const figure = page.locator("#near-plane");
  await slideTo(figure.getByRole("slider"), 0.6);
  await figure.getByRole("application").press("ArrowLeft");
  const [state, look] = [await stateOf(figure), await appearance(figure)];
  await figure.getByRole("button", { name: "Copy a link" }).click();
  const link = page.url();
  expect(link).toContain("#near-plane?near=4.1&orbit=");

  await page.goto("about:blank");
  await page.goto(link);
  await expect(figure).toBeInViewport();
  await expect.poll(() => stateOf(figure)).toEqual(state);
  await expect.poll(() => appearance(figure)).toBe(look);
});

test("a damaged link sets what it can, and names the rest as text", async ({ page, site }) => {
  await page.goto(`${site}${LESSON}#near-plane?near=99&orbit=10,20&<b>x</b>=1`);
  const figure = page.locator("#near-plane");
  await expect(figure.getByRole("alert")).toHaveText(
    "The link sets near to “99”; expected a number from 2 to 5.5. The link sets “<b>x</b>”, which this figure does not have.",
  );
  expect(await stateOf(figure)).toEqual({ near: "3.56", orbit: "10,20" });
});

test("figures far down the page wait, until a link in the prose wakes one", async ({
  page,
  site,
}) => {
  await page.goto(site + LESSON);
  await expect(page.locator("#two-ends")).toHaveAttribute("data-state");
  await expect(page.locator("#journey")).not.toHaveAttribute("data-state");
  await page.locator('a[href="#journey?stage=5"]').dispatchEvent("click");
  await expect(page.locator("#journey")).toHaveAttribute("data-state", /stage=5&/);
});

test("without reduced motion a link glides, and then the page rests", async ({ page, open }) => {
  await page.clock.install();
  await open(LESSON);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const figure = page.locator("#two-ends");
  await page.getByRole("link", { name: "turn it round" }).dispatchEvent("click");
  await page.clock.runFor(400);
  expect(Number((await stateOf(figure)).turn)).toBeGreaterThan(0);
  expect(Number((await stateOf(figure)).turn)).toBeLessThan(90);
  await page.clock.runFor(1000);
  expect(await stateOf(figure)).toEqual({ turn: "135" });

  await page.evaluate(() => {
    window.framesAsked = 0;
    window.requestAnimationFrame = () => window.framesAsked++;
  });
  await page.clock.runFor(2000);
  expect(await page.evaluate(() => window.framesAsked)).toBe(0);
});

test("a handle keeps the offset at which it was grabbed, and lets go on a cancel", async ({
  page,
  open,
}) => {
  await open(LESSON);
  const figure = page.locator("#coverage");
  const handle = figure.getByRole("slider", { name: "Corner A" });
  const [x, y] = await centerOf(handle);
  const pixel = (await figure.locator(".stage").boundingBox()).width / 14;
  await page.mouse.move(x + 18, y);
  await page.mouse.down();
  await page.mouse.move(x + 18 + 2 * pixel, y - pixel, { steps: 3 });
  expect((await stateOf(figure)).a).toBe("3.25,2.25");
  await handle.dispatchEvent("pointercancel", { pointerId: 1 });
  await page.mouse.move(x + 300, y - 200);
  expect((await stateOf(figure)).a).toBe("3.25,2.25");
});

test("by touch a handle drags, and a swipe beside it scrolls the page", async ({ page, open }) => {
  const device = await page.context().newCDPSession(page);
  await device.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  await open(LESSON);
  const swipeUp = async ([x, y], distance) => {
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (let i = 1; i <= 8; i++) {
      const touchPoints = [{ x, y: y - (distance * i) / 8 }];
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const figure = page.locator("#coverage");
  const [x, y] = await centerOf(figure.getByRole("slider", { name: "Corner A" }));
  const pixel = (await figure.locator(".stage").boundingBox()).width / 14;
  const scrolled = () => page.evaluate(() => scrollY);
  const before = await scrolled();
  await swipeUp([x, y], 3 * pixel);
  await expect.poll(async () => (await stateOf(figure)).a).toBe("1.25,4.25");
  expect(await scrolled()).toBe(before);
  await swipeUp([x + 6 * pixel, y], 3 * pixel);
  await expect.poll(scrolled).toBeGreaterThan(before);
});

test("a stepper steps both ways, plays to its end and stops", async ({ page, open }) => {
  await open(LESSON);
  const figure = page.locator("#coverage");
  await figure.getByRole("button", { name: "Step forward" }).click();
  await expect(figure).toContainText("pixel (8, 4)");
  await figure.getByRole("button", { name: "Step back" }).click();
  await expect(figure).toContainText("pixel (7, 4)");
  await slideTo(figure.getByRole("slider", { name: "Pixels tested" }), 0.9);
  await figure.getByRole("button", { name: "Play" }).click();
  await expect(figure).toContainText("84 of 84");
  await expect(figure.getByRole("button", { name: "Play" })).toBeVisible();
});

test("a list is put in order by dragging, by keys and by buttons", async ({ page, site }) => {
  await page.goto(`${site}lessons/transforms/#reorder-transforms?order=scale,turn,move`);
  const figure = page.locator("#reorder-transforms");
  const expectOrder = (order) => expect.poll(async () => (await stateOf(figure)).order).toBe(order);
  const rows = figure.locator(".reorder-item");
  await expectOrder("scale,turn,move");
  await rows.first().dragTo(rows.last());
  await expectOrder("turn,move,scale");
  await rows.last().press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expectOrder("scale,turn,move");
  await figure.getByRole("button", { name: "Later" }).first().click();
  await expectOrder("turn,scale,move");
});

test("full screen makes a figure larger, and Escape brings it back", async ({ page, open }) => {
  await open(LESSON);
  const figure = page.locator("#divide");
  const width = async () => (await figure.locator(".stage").boundingBox()).width;
  const inText = await width();
  await figure.getByRole("button", { name: "Full screen" }).click();
  await expect.poll(width).toBeGreaterThan(inText * 1.2);
  await page.keyboard.press("Escape");
  await expect.poll(width).toBe(inText);
  await expect(figure).toBeInViewport();
});

test("search finds a passage, and leads to it", async ({ page, site }) => {
  await page.goto(site);
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByPlaceholder("Search the book").fill("frustum");
  await page.getByRole("dialog").getByRole("link", { name: "Cutting away" }).click();
  await expect(page).toHaveURL(`${site}${LESSON}#cutting-away`);
});

test("the contents list the lessons, and the theme lasts from page to page", async ({
  page,
  site,
}) => {
  await page.goto(site);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.getByRole("button", { name: "Contents" }).click();
  await page
    .getByRole("navigation", { name: "Contents" })
    .getByRole("link", { name: "The pipeline" })
    .click();
  await expect(page).toHaveURL(site + LESSON);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a lesson prints in the light, with the pictures that were never scrolled to", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(site + LESSON);
  const waiting = "[data-figure]:not([data-state]), [data-exercise]:not([data-live])";
  await expect(page.locator(waiting)).not.toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(waiting)).toHaveCount(0);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  await expect(page.locator(":is(.figure-tools, .site-header):visible")).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a figure or an exercise whose script does not arrive says so", async ({ browser, site }) => {
  const page = await browser.newPage();
  await page.route(/\/(client|mount)\.[^/]*\.js/, (route) => route.abort());
  await page.goto(site + LESSON);
  for (const part of ["[data-figure]", "[data-practice]"]) {
    const first = page.locator(part).first();
    await first.scrollIntoViewIfNeeded();
    await expect(first.getByRole("alert")).toHaveText(/could not be loaded/);
  }
  await page.close();
});

test("a view's draft gives way to the same picture, finer, and returns while it is dragged", async ({
  page,
  open,
}) => {
  await open(LESSON);
  const view = page.locator("#world-space .stage").first();
  const [draft, finer] = [view.locator("canvas").first(), view.locator(".finer")];
  await view.scrollIntoViewIfNeeded();
  await expect(finer).toBeVisible();
  await expect(draft).toHaveCSS("opacity", "0");
  const [coarse, fine] = await view.locator("canvas").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const small = new OffscreenCanvas(32, 24).getContext("2d");
      small.imageSmoothingQuality = "high";
      small.drawImage(canvas, 0, 0, 32, 24);
      return [...small.getImageData(0, 0, 32, 24).data].filter((_, i) => i % 4 === 3);
    }),
  );
  expect(fine.filter((alpha) => alpha === 255).length).toBeGreaterThan(10);
  expect(Math.max(...fine.map((alpha, i) => Math.abs(alpha - coarse[i])))).toBeLessThan(32);

  const [x, y] = await centerOf(view);
  await page.mouse.move(x, y);
  await page.mouse.down();
  // Noted as the picture changes, since the finer one returns even while the button is held.
  await view.evaluate((stage) => {
    const [rough, fine] = stage.querySelectorAll("canvas");
    const note = () => {
      stage.dataset.seen ??= `${getComputedStyle(rough).opacity} ${getComputedStyle(fine).visibility}`;
    };
    new MutationObserver(note).observe(stage.closest("figure"), {
      attributeFilter: ["data-state"],
    });
  });
  await page.mouse.move(x + 40, y);
  await expect(view).toHaveAttribute("data-seen", "1 hidden");
  await expect(finer).toBeVisible();
  await page.mouse.up();
});
