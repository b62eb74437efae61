import { readFileSync } from "node:fs";
import { findAmong } from "../../src/pipeline/formats/source-file.ts";
import * as rb from "../../src/pipeline/index.ts";
import { corpusFile, corpusPath, hasCorpus, NO_CORPUS } from "../support/corpus.ts";
import { dropFiles } from "../support/drop.ts";
import { playgroundOn } from "../support/playground.ts";
import { test as base, expect, expectAccessible } from "../support/site-test.ts";

const test = base.extend({
  app: async ({ page, site }, use) => {
    await page.goto(`${site}playground/`);
    const app = playgroundOn(page);
    await app.shows("tea.in");
    await use(app);
  },
});

const TRIANGLE = "# one\n-1 -1 0  1 -1 0  0 1 0   1 0 0  1 0 0  1 0 0\n";
const middleOf = (image) => rb.readPixel(image, image.width >> 1, image.height >> 1).slice(0, 3);
const script = (mesh) =>
  `200 200\nobject ${mesh}\nobserver 3 2 5 0 0 0 0 0.1 100 20\nviewport -1 1 -1 1\ndisplay\nend\n`;

/** What the command line would draw. */
function drawn(files, index = 0) {
  const { frames } = rb.readInput(files[0], { findFile: findAmong(files) });
  const { scene, settings, width, height } = rb.composeFrame(frames[index]);
  const frame = rb.createFrame(width, height);
  rb.render(scene, frame, settings);
  return frame;
}

test("every example draws without a warning, and every switch changes the picture", async ({
  page,
  app,
}) => {
  const looks = new Set();
  const values = await page
    .getByLabel("The file to draw")
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  for (const value of values) {
    await app.example(value.replace("examples/", ""));
    await expect(page.locator(".panels").locator(".problem, .warnings")).toHaveCount(0);
    await expect(page.locator(".legend")).not.toContainText("empty");
    looks.add(await app.look());
  }
  expect(looks.size).toBe(9);

  await app.example("tea.in");
  const start = await app.look();
  for (const [menu, option] of [
    ["Renderer", "painter"],
    ["Renderer", "wireframe"],
    ["Shading", "phong"],
    ["Cull", "front"],
    ["Highlight", "half-vector"],
  ]) {
    await page.getByRole("combobox", { name: menu }).selectOption(option);
    expect(await app.look(), option).not.toBe(start);
    await page.getByRole("button", { name: "As in the file" }).click();
    expect(await app.look()).toBe(start);
  }
  await page.getByRole("button", { name: "Next frame" }).click();
  await expect(page.locator(".frames")).toContainText("Frame 2 of 2");
  expect(await app.look()).not.toBe(start);

  await page.getByRole("combobox", { name: "Show" }).selectOption("depth");
  const [red, green, blue] = middleOf(await app.picture());
  expect([green, blue, red < 1]).toEqual([red, red, true]);
  await page.getByRole("combobox", { name: "Renderer" }).selectOption("scanline");
  await expect(page.locator(".legend")).toContainText("without a depth buffer");
  await page.getByRole("combobox", { name: "Show" }).selectOption("overdraw");
  await expect(page.locator(".legend")).toContainText("The most is 1.");
  await page.getByRole("combobox", { name: "Renderer" }).selectOption("zbuffer");
  await expect(page.locator(".legend")).toContainText(/The most is [2-9]/);
  await expect(page.locator(".stages")).toContainText(/[\d,]+ fragments, [\d,]+ drawn\s*\d+\.\d/);
});

test("the picture follows the typing, a fault is marked on its line, and a reload keeps it all", async ({
  page,
  app,
}) => {
  await dropFiles(page, [["<b>one.tri", TRIANGLE]]);
  await app.shows("<b>one.tri");
  expect(middleOf(await app.picture())).toEqual([1, 0, 0]);
  await app.editor.press("ControlOrMeta+End");
  await app.editor.pressSequentially("-1 -1 1 1 -1 1 0 1 1 0 0 1 0 0 1 0 0 1");
  expect(middleOf(await app.picture())).toEqual([0, 0, 1]);

  await app.editor.pressSequentially(",5");
  await expect(app.problem).toContainText(/<b>one\.tri, line 3: .*"1,5"/);
  await expect(page.locator(".line-error")).toContainText("0 0 1,5");
  expect(middleOf(await app.picture())).toEqual([0, 0, 1]);

  await page.reload();
  await expect(app.editor).toContainText("0 0 1,5");
  await app.editor.press("ControlOrMeta+End");
  for (const _ of ",5") await app.editor.press("Backspace");
  await app.shows("<b>one.tri");
  expect(middleOf(await app.picture())).toEqual([0, 0, 1]);

  await dropFiles(page, [["<b>one.tri", TRIANGLE]]);
  await expect(app.editor).not.toContainText("-1 -1 1");
  await expect(page.getByRole("option", { name: "<b>one-edited.tri" })).toHaveCount(1);
});

test("two tabs that edit one file in turn keep both edits, and both see it go", async ({
  page,
  app,
  site,
  context,
}) => {
  await dropFiles(page, [["one.tri", TRIANGLE]]);
  await app.shows("one.tri");
  const tab = await context.newPage();
  await tab.goto(`${site}playground/`);
  const other = playgroundOn(tab);
  await other.shows("one.tri");
  for (const [here, there, note] of [
    [app, other, "#1"],
    [other, app, "+2"],
  ]) {
    await here.editor.press("ControlOrMeta+End");
    await here.editor.pressSequentially(note);
    await expect(there.editor).toContainText(note);
  }
  await expect(app.editor).toContainText("#1+2");
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Remove" }).click();
  await other.shows("tea.in");
});

test("a stand-in is said to be one, and a missing mesh can be added", async ({ page, app }) => {
  await dropFiles(page, [["a.in", script("CUBE.ASC")]]);
  await app.shows("a.in");
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("a stand-in");

  await dropFiles(page, [["b.in", script("kite.asc")]]);
  await expect(app.problem).toContainText(/b\.in, line 2: .*kite\.asc/);
  await expect(page.locator(".screen-bar")).toContainText("the last good picture");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Add kite.asc" }).click(),
  ]);
  await chooser.setFiles({
    name: "kite.asc",
    mimeType: "text/plain",
    buffer: Buffer.from("3 1\n0 0 0\n0 1 0\n1 0 0\n3 1 2 3\n"),
  });
  await app.shows("b.in");
  await expect(app.problem).toBeEmpty();
});

test("a folder opens at its script, and finds meshes in its subfolders", async ({ page, app }) => {
  await page.locator("input[webkitdirectory]").setInputFiles("src/components/playground/examples");
  await app.shows("boat.in");
  await page.getByLabel("The file to draw").selectOption("my-examples/street.txt");
  await app.shows("street.txt");
  await expect(page.locator(".editor-tabs button")).toHaveText(["street.txt", "house.obj"]);
});

test("the camera moves by mouse, keys and pad, and a maze's walls stop the walker", async ({
  page,
  app,
}) => {
  await app.example("house.obj");
  const looks = [await app.look()];
  const { x, y } = await app.screen.boundingBox();
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 160, y + 120, { steps: 4 });
  await page.mouse.up();
  looks.push(await app.look());
  await app.screen.press("KeyW");
  looks.push(await app.look());
  await page.getByRole("button", { name: "A: Left" }).click();
  looks.push(await app.look());
  expect(new Set(looks).size).toBe(4);

  await dropFiles(page, [
    [
      "cell",
      "4\n0 0\n2 0\n2 2\n0 2\n4\n0 1 0 -1 1 1 0 0\n1 2 0 -1 1 0 1 0\n2 3 0 -1 1 0 0 1\n3 0 0 -1 1 1 1 0\n1\n0 1 2 3\n1 1 0 0 60\n",
    ],
  ]);
  await app.shows("cell");
  await app.screen.focus();
  await page.keyboard.down("KeyW");
  const viewer = page.getByRole("slider", { name: "The viewer" });
  await expect(viewer).toHaveAttribute("aria-valuetext", "(1.75, 1.00)");
  await page.keyboard.up("KeyW");
  expect(middleOf(await app.picture())).toEqual([0, 1, 0]);
  await expect(viewer).toHaveAttribute("aria-valuetext", "(1.75, 1.00)");
});

test("a pixel leads to its line, and a click picks a vertex", async ({ page, app }) => {
  await dropFiles(page, [["one.tri", TRIANGLE]]);
  await app.shows("one.tri");
  await app.screen.click();
  await expect(page.locator(".history-working")).toContainText("one.tri, line 2");
  await page.getByRole("button", { name: "Show its line" }).click();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toContain("-1 -1 0");
  await page.getByRole("radio", { name: "A vertex" }).click();
  await expect(page.getByRole("row", { name: "Model" })).toHaveText("Model0.00001.00000.00001");
});

test("compare with mine: a match, a flip, a stray pixel and another size", async ({
  page,
  app,
}) => {
  const saved = await app.download("Save PNG");
  expect(saved.name).toBe("tea-1.png");
  const ours = rb.decodeImage(saved);
  const panel = page.locator(".panels");
  await dropFiles(page, [["mine.png", saved.bytes]]);
  await expect(panel).toContainText("mine.png matches");

  const flipped = rb.paintImage(640, 480, (x, y) => rb.readPixel(ours, x, 479 - y));
  await dropFiles(page, [
    [
      "flipped.ppm",
      Buffer.concat([
        Buffer.from("P6 640 480 255\n"),
        Buffer.from(flipped.data.filter((_, i) => i % 4 < 3)),
      ]),
    ],
  ]);
  await expect(panel).toContainText("upside down");

  const spotted = rb.paintImage(640, 480, (x, y) =>
    x === 320 && y === 250 ? [0, 1, 0, 1] : rb.readPixel(ours, x, y),
  );
  await dropFiles(page, [["spot.png", rb.encodePng(spotted)]]);
  await expect(panel).toContainText("differs in 1 pixel");
  await page.getByRole("button", { name: "Next pixel that differs" }).click();
  await expect(panel).toContainText(/At pixel \(320, 250\) you have\s+0, 255, 0/);
  await expect(panel).toContainText("teapot.asc, line");

  await dropFiles(page, [["small.png", rb.encodePng(rb.createImage(64, 48))]]);
  await page.getByRole("button", { name: "Draw at 64×48" }).click();
  await expect(panel).toContainText("small.png differs in 3,072 pixels");
});

test("a link brings an edited example and its view to another browser", async ({
  page,
  app,
  browser,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.example("chair.in");
  await app.editor.fill(script("cube.asc"));
  await app.idle();
  await app.screen.press("ArrowLeft");
  const look = await app.look();
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.locator(".notice")).toContainText("Link copied");

  const other = await browser.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  const theirs = playgroundOn(other);
  await theirs.shows("chair.in");
  expect(await theirs.look()).toBe(look);
  await other.close();
});

test("a new maze and a new weave are files that read back", async ({ page, app }) => {
  await page.getByRole("button", { name: "New maze" }).click();
  await page.getByLabel("Columns").fill("4");
  await page.getByRole("button", { name: "Make the maze" }).click();
  await app.shows("maze");
  expect(rb.readInput(await app.download("Download")).frames[0].maze.maze.cells).toHaveLength(40);

  await page.getByRole("button", { name: "New weave" }).click();
  await page.getByLabel("Grid").fill("x.\nx?");
  await page.getByRole("button", { name: "Make the weave" }).click();
  await expect(page.getByRole("dialog")).toContainText(
    "line 2: expected x or a full stop, found “?”",
  );
  await page.getByLabel("Start from").selectOption("twill");
  await page.getByRole("button", { name: "Make the weave" }).click();
  await app.shows("weave.tri");
  expect(rb.readInput(await app.download("Download")).format).toBe("tri");
});

test("a frame that would take minutes can be cancelled, and the page answers meanwhile", async ({
  page,
  app,
}) => {
  const look = await app.look();
  const layers = Array.from({ length: 20_000 }, () => "object cube.asc 1 1 1 1 0 1\n").join("");
  await dropFiles(page, [
    [
      "slow.in",
      `4000 4000\n${layers}observer 0 0 1 0 0 0 0 0.1 10 20\nviewport -1 1 -1 1\ndisplay\nend\n`,
    ],
  ]);
  await expect(page.getByRole("progressbar", { name: "Drawing" })).toBeVisible();
  await expect(app.editor).toContainText("4000 4000");
  await page.getByRole("button", { name: "Cancel" }).first().click();
  await expect(page.getByRole("button", { name: "Draw again" })).toBeVisible();
  expect(await app.look()).toBe(look);
  await app.example("cycle.tri");
});

test("with storage blocked it says so, and still draws", async ({ page, site }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  await page.goto(`${site}playground/`);
  await expect(page.locator(".notice")).toContainText("not saving your files");
  await dropFiles(page, [["one.tri", TRIANGLE]]);
  await playgroundOn(page).shows("one.tri");
});

async function expectAccessibleAt(page, width) {
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    width,
  );
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 375],
]) {
  test(`axe finds nothing, and nothing sticks out: ${colorScheme}, ${width} px`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto(`${site}playground/`);
    const app = playgroundOn(page);
    for (const example of ["maze", "tea.in"]) {
      await app.example(example);
      await app.screen.click();
      await expect(page.locator(".history-working")).toBeVisible();
      await expectAccessibleAt(page, width);
      await page.getByRole("radio", { name: "Text" }).click();
      await app.editor.press("ControlOrMeta+Home");
      await app.editor.pressSequentially("oops ");
      await expect(page.locator(".line-error")).toBeVisible();
      await app.idle();
      await expectAccessibleAt(page, width);
    }
  });
}

test("real course files draw exactly what the library draws", async ({ page, app }) => {
  test.skip(!hasCorpus, NO_CORPUS);
  const meshesOf = (name) =>
    [...readFileSync(corpusPath(name), "latin1").matchAll(/\w+\.(asc|obj)/g)].map(([mesh]) =>
      name.replace(/[^/]*$/, mesh),
    );
  for (const name of [
    "lab/Lab3A.in",
    "lab/lab4B.in",
    "tri/overlapping.tri",
    "scene/assets/chaos.txt",
    "maze/maze-10x10-50",
  ]) {
    const files = [name, ...new Set(meshesOf(name))].map(corpusFile);
    await dropFiles(
      page,
      files.map((file) => [file.name.split("/").at(-1), file.bytes]),
    );
    await app.shows(name.split("/").at(-1));
    expect(
      Buffer.compare(Buffer.from((await app.picture()).data), Buffer.from(drawn(files).data)),
      name,
    ).toBe(0);
  }
});
