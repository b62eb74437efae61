// The weaving lesson's numbers and derivations, and the symptoms of its mistakes.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { clothPicture } from "../../../src/common/models/broken-cloth.ts";
import { flatScene, VIEW_DEPTH, WARP_BLUE, WEFT_GOLD } from "../../../src/common/models/cloth.ts";
import { finished, resultOf } from "../../../src/common/picture.ts";
import { differences } from "../../../src/components/figures/weaving/parts/differences.ts";
import {
  DRAFT_FIELD,
  DRAFTS,
  flipped,
} from "../../../src/components/figures/weaving/parts/draft.ts";
import { houndstooth } from "../../../src/components/figures/weaving/parts/houndstooth.ts";
import {
  drawByEach,
  METHODS,
  RACE_SIZE,
  raceCloth,
  raceScene,
} from "../../../src/components/figures/weaving/parts/race.ts";
import {
  drawShallow,
  SHALLOW_SIZE,
  STEP,
} from "../../../src/components/figures/weaving/parts/shallow.ts";
import {
  drawWithShortcut,
  shortcutScene,
} from "../../../src/components/figures/weaving/parts/shortcut.ts";
import {
  FIRST_PIXEL,
  HEIGHT,
  STORY_LOOM,
  storyOf,
  storyScene,
  WIDTH,
} from "../../../src/components/figures/weaving/parts/story.ts";
import { twoStrips } from "../../../src/components/figures/weaving/parts/two-strips.ts";
import { LESSONS } from "../../../src/components/site/outline.ts";
import { triangleCount } from "../../../src/pipeline/geometry/assembly.ts";
import * as mistakes from "../../../src/pipeline/mistakes/weaving.ts";
import { shortcutFragments } from "../../../src/pipeline/raster/one-color.ts";
import { render } from "../../../src/pipeline/render.ts";
import { renderReadable } from "../../../src/pipeline/render-readable.ts";
import { createFrame } from "../../../src/pipeline/scene/frame.ts";
import { readPixel, toByte } from "../../../src/pipeline/scene/image.ts";
import { stripPoint, weave } from "../../../src/pipeline/scene/weave.ts";
import { setUpLoom } from "../../../src/pipeline/scene/weave-options.ts";
import {
  plainPattern,
  twillPattern,
  warpIsOver,
} from "../../../src/pipeline/scene/weave-patterns.ts";
import {
  longestFloat,
  looseStrips,
  mispainted,
  separation,
  stripMeshes,
} from "../../../src/pipeline/scene/weave-strips.ts";

const PAGE = readFileSync("src/content/docs/lessons/weaving.mdx", "utf8");

function stripAt(image, x, y) {
  const red = toByte(readPixel(image, x, y)[0]);
  return { [toByte(WARP_BLUE[0])]: "warp", [toByte(WEFT_GOLD[0])]: "weft" }[red];
}

function orders(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

describe("making a weave", () => {
  test("only the sign of z shows from the front, and a tie goes to the warp", () => {
    const [low, high, under, tied] = [2, 40, -30, 0].map((z) => {
      const frame = createFrame(40, 40);
      render(flatScene(twoStrips(z), { reach: 92 }), frame);
      return frame;
    });
    expect(differences(low, high)).toEqual([]);
    expect([low, under, tied].map((frame) => stripAt(frame, 20, 20))).toEqual([
      "weft",
      "warp",
      "warp",
    ]);
  });

  test("the wave's formula gives the pipeline's z", () => {
    const loom = setUpLoom({ pattern: "twill", depth: 20 });
    const sign = (k) => (warpIsOver(loom.pattern, 1, k) ? -1 : 1);
    for (let s = 0; s <= 4; s += 0.125) {
      const [k, t] = [Math.floor(s), s % 1];
      const [, , z] = stripPoint(loom, { direction: "weft", index: 1 }, s, 0);
      expect(z).toBeCloseTo(20 * ((1 - t) * sign(k) + t * sign(k + 1)), 12);
    }
  });

  test("triangles are counted rightly", () => {
    for (const n of [1, 4, 7])
      expect(triangleCount(weave({ warps: n, wefts: n }))).toBe(8 * n * (n + 1));
    expect(stripMeshes({ warps: 2, wefts: 3 }).map(triangleCount)).toEqual([16, 16, 12, 12, 12]);
    expect([false, true].map((smooth) => triangleCount(raceCloth(smooth)))).toEqual([
      160,
      12 * 160,
    ]);
    expect(PAGE).toContain(`${triangleCount(houndstooth().mesh).toLocaleString("en")} triangles`);
  });
});

describe("whole strips", () => {
  const fewestWrong = (grid) =>
    orders([...Array(grid.length + grid[0].length).keys()]).reduce(
      (best, order) => Math.min(best, mispainted(grid, order).length),
      Infinity,
    );

  test("the best order gets a quarter of a plain weave wrong", () => {
    expect(fewestWrong(plainPattern())).toBe(1);
    expect(fewestWrong(plainPattern().map((cells) => [...cells, ...cells]))).toBe(2);
  });

  test("with one crossing flipped, R, P, S, Q paints it, and Q lifts off", () => {
    const grid = [
      [true, true],
      [false, true],
    ];
    expect(mispainted(grid, [2, 0, 3, 1])).toEqual([]);
    expect(looseStrips(grid)).toEqual([1]);
  });

  test("the named drafts hold together, with floats of 1, 2, 7 and 2", () => {
    const drafts = Object.values(DRAFTS);
    expect(drafts.flatMap(looseStrips)).toEqual([]);
    expect(drafts.map(longestFloat)).toEqual([1, 2, 7, 2]);
  });

  test("no two of the satin's dips touch", () => {
    const dips = DRAFTS.satin.map((cells) => cells.indexOf(false));
    for (const [row, column] of dips.entries()) {
      expect([7, 0, 1]).not.toContain((dips[(row + 1) % 8] - column + 8) % 8);
    }
  });

  test("the diamonds hold, and the last draft is two cloths though every strip changes sides", () => {
    const [diamonds, double] = [...PAGE.matchAll(/draft=([0-9a-f]{16})/g)].map(([, hex]) =>
      DRAFT_FIELD.parse(hex),
    );
    expect(looseStrips(diamonds)).toEqual([]);
    expect(looseStrips(double)).toHaveLength(8);
    expect(longestFloat(double)).toBe(3);
  });

  test("a draft survives its link, and a bad one is refused", () => {
    const own = flipped(DRAFTS.satin, 2, 7);
    expect(DRAFT_FIELD.parse(DRAFT_FIELD.write(own))).toEqual(own);
    expect(DRAFT_FIELD.write(flipped(own, 2, 7))).toBe("satin");
    for (const text of ["", "tweed", "constructor", "ff", "g".repeat(16)])
      expect(DRAFT_FIELD.parse(text)).toBeUndefined();
  });
});

describe("drawing it", () => {
  test("the separation is h·g/p, and a whole step of it ends the ties", () => {
    expect(separation({ width: 30, gap: 10, depth: 6 })).toBeCloseTo(1.5, 12);
    expect([VIEW_DEPTH, STEP, separation({ depth: 4 })]).toEqual([510, 2, 2]);
    const picture = (h, precision) => {
      const frame = createFrame(SHALLOW_SIZE, SHALLOW_SIZE);
      drawShallow(h, precision, frame);
      return frame;
    };
    const spoiled = (h) => differences(picture(h, 8), picture(h, "float32")).length;
    expect(spoiled(2.5)).toBeGreaterThan(200);
    expect(spoiled(4)).toBe(0);
    const inTopRightCrossing = (frame) =>
      new Set(
        Array.from({ length: 900 }, (_, i) =>
          stripAt(frame, 142 + (i % 30), 142 + Math.floor(i / 30)),
        ),
      );
    expect(inTopRightCrossing(picture(0.1, "float32"))).toEqual(new Set(["weft"]));
    expect(inTopRightCrossing(picture(0, "float32"))).toContain("warp");
  });

  test("the scan always agrees and shades least; the painter is right only from the front", () => {
    const frames = METHODS.map(() => createFrame(RACE_SIZE, RACE_SIZE));
    for (const smooth of [false, true]) {
      const mesh = raceCloth(smooth);
      for (let turn = 0; turn <= 60; turn += 30) {
        const [zbuffer, scan, painter] = drawByEach(raceScene(mesh, turn), frames);
        expect(scan.differing).toEqual([]);
        expect(scan.shaded).toBeLessThan(zbuffer.shaded);
        if (smooth && turn === 30) expect(painter.differing).toHaveLength(10);
        if (!smooth && turn === 0) expect(painter.differing).toEqual([]);
        if (!smooth && turn === 30) expect(painter.differing.length).toBeGreaterThan(1000);
      }
    }
  });

  test("the shortcut changes no pixel, and serves all fragments, or with Gouraud the warp's half", () => {
    const shares = ["unlit", "flat", "gouraud"].map((shading) => {
      const { picture, copied, mixed } = resultOf(drawWithShortcut(shading));
      const theLongWay = createFrame(picture.width, picture.height);
      renderReadable(shortcutScene(), theLongWay, { shading });
      expect(differences(picture, theLongWay)).toEqual([]);
      expect(picture.depth).toEqual(theLongWay.depth);
      return copied / (copied + mixed);
    });
    expect(shares).toEqual([1, 1, 0.5]);
  });

  test("with Phong shading the shortcut is wrong", () => {
    const [right, wrong] = [{}, { rasterize: shortcutFragments }].map((stages) => {
      const frame = createFrame(36, 36);
      renderReadable(shortcutScene(), frame, { shading: "phong" }, stages);
      return frame;
    });
    expect(differences(right, wrong).length).toBeGreaterThan(50);
  });
});

describe("the mistakes", () => {
  const twill = twillPattern(2, 1);
  const six = [0, 1, 2, 3, 4, 5];
  /** What shows at each crossing, `aside` pixels to the right of its middle. */
  const seen = (mistake, aside = 0) => {
    const picture = finished(clothPicture(twill, mistake));
    return six.map((row) =>
      six.map((column) => stripAt(picture, 20 + 16 * column + aside, 100 - 16 * row)),
    );
  };
  const draft = (isOver) =>
    six.map((row) => six.map((column) => (isOver(row, column) ? "warp" : "weft")));

  test("whole crossings go wrong as the lesson says", () => {
    expect(seen()).toEqual(draft((row, column) => warpIsOver(twill, row, column)));
    expect(seen(mistakes.ONE_PHASE)).toEqual(draft((_, column) => warpIsOver(twill, 0, column)));
    expect(seen(mistakes.FARTHEST_WINS)).toEqual(
      draft((row, column) => !warpIsOver(twill, row, column)),
    );
    expect(seen(mistakes.WARP_MIRRORED)).toEqual(draft(() => false));
    expect(seen({ settings: { cull: "back" } })).toEqual(seen());
  });

  test("two of them split crossings", () => {
    expect(seen({}, -3)).toEqual(seen({}, 3));
    expect(seen(mistakes.HALF_A_PITCH_OFF, 5)).not.toEqual(seen(mistakes.HALF_A_PITCH_OFF, 11));
    expect(seen(mistakes.DEPTH_COPIED, -3)).not.toEqual(seen(mistakes.DEPTH_COPIED, 3));
  });
});

describe("one pixel", () => {
  test("the first pixel met both strips, and shows the one that the draft puts over", () => {
    const { history, origin } = storyOf(storyScene(), createFrame(WIDTH, HEIGHT), FIRST_PIXEL);
    expect(history.events).toHaveLength(2);
    expect(warpIsOver(STORY_LOOM.pattern, origin.row, origin.column)).toBe(origin.onWarp);
    expect(origin.event.fragment.surface.color.slice(0, 3)).toEqual(
      origin.onWarp ? WARP_BLUE : WEFT_GOLD,
    );
    for (const axis of [0, 1])
      expect(origin.corner.window[axis]).toBeCloseTo(origin.event.corners[0].point[axis], 2);
  });

  test("its story links to every other lesson", () => {
    const story = PAGE.slice(PAGE.indexOf("## One pixel, all the way back"));
    for (const { slug } of LESSONS.slice(0, -1)) expect(story).toContain(`(/lessons/${slug}/)`);
  });
});
