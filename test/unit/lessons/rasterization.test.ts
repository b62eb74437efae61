// The rasterization lesson's numbers and derivations, and the symptoms of its mistakes.

import { describe, expect, test } from "vitest";
import { resultOf } from "../../../src/common/picture.ts";
import { drawFault, FAULTS } from "../../../src/components/figures/rasterization/faults.ts";
import { gridOf, pixelsOf } from "../../../src/components/figures/rasterization/grid.tsx";
import { fillHalves } from "../../../src/components/figures/rasterization/halves.ts";
import { closeUp, PICTURE } from "../../../src/components/figures/rasterization/scenes.ts";
import { signedArea } from "../../../src/pipeline/geometry/cull.ts";
import { seededRandom } from "../../../src/pipeline/math/random.ts";
import {
  enclosedPixels,
  in32Bits,
  lineAlongX,
  outlinesBy,
  ROUNDED_SPLIT,
  rasterizingBy,
  touchedPixels,
  withAllTies,
  withoutTies,
} from "../../../src/pipeline/mistakes/raster.ts";
import {
  coveredPixels,
  covers,
  edgeFunction,
  pixelCenter,
  testPixels,
} from "../../../src/pipeline/raster/coverage.ts";
import { linePixels } from "../../../src/pipeline/raster/line.ts";
import { snap } from "../../../src/pipeline/raster/snap.ts";
import { triangleSpans } from "../../../src/pipeline/raster/spans.ts";
import { crossingsAt, splitAtMiddle } from "../../../src/pipeline/raster/split.ts";
import { render } from "../../../src/pipeline/render.ts";
import { renderReadable } from "../../../src/pipeline/render-readable.ts";
import { createFrame } from "../../../src/pipeline/scene/frame.ts";
import { readPixel } from "../../../src/pipeline/scene/image.ts";

const GRID = gridOf(16, 11);
/** Points as a link writes them. */
const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));

/** Corners on half pixels, which makes ties common. */
function randomTriangles(count) {
  const random = seededRandom(8);
  const half = (size) => Math.round(random() * size * 2) / 2;
  return Array.from({ length: count }, () => [0, 1, 2].map(() => [half(16), half(11)]));
}

/** The two renderers may round a colour differently, by one step. */
function differing(one, other) {
  return pixelsOf(gridOf(one.width, one.height)).filter(([x, y]) =>
    readPixel(one, x, y).some(
      (value, i) => Math.abs(value - readPixel(other, x, y)[i]) > 1.5 / 255,
    ),
  );
}

describe("samples and lines", () => {
  test("a triangle of area 24 gets 24 centres; the other rules are fat and thin", () => {
    const triangle = points("1.2,1.3 11.2,2.3 4.2,6.4");
    expect(signedArea(triangle)).toBeCloseTo(24, 9);
    expect(coveredPixels(triangle, GRID)).toHaveLength(24);
    expect(touchedPixels(triangle, GRID).length).toBeGreaterThan(36);
    expect(enclosedPixels(triangle, GRID).length).toBeLessThan(16);
    expect(coveredPixels(points("1.2,2.7 11.2,2.8 4.2,3.4"), GRID)).toEqual([]);
  });

  test("counting thirteenths gives the line's pixels", () => {
    const counted = [];
    for (let x = 1, y = 1, thirteenths = 0; x <= 14; x++) {
      counted.push([x, y]);
      thirteenths += 5;
      if (2 * thirteenths > 13) [y, thirteenths] = [y + 1, thirteenths - 13];
    }
    expect([...linePixels([1, 1], [14, 6])].map(({ pixel }) => pixel)).toEqual(counted);
  });

  test("stepping along x is right for a shallow line only", () => {
    expect([...lineAlongX([0, 0], [100, 2])]).toEqual([...linePixels([0, 0], [100, 2])]);
    expect([...linePixels([0, 0], [2, 100])]).toHaveLength(101);
    expect([...lineAlongX([0, 0], [2, 100])]).toHaveLength(3);
  });
});

describe("triangles", () => {
  test("the lesson's formula gives the spans, and they are the edge functions' pixels", () => {
    for (const triangle of randomTriangles(200)) {
      const spans = [...triangleSpans(triangle, GRID)];
      for (const { y, start, end } of spans) {
        const crossings = crossingsAt(splitAtMiddle(triangle), y + 0.5);
        const firsts = crossings.map(([x]) => Math.ceil(Number(x.toFixed(9)) - 0.5) + 0);
        expect(firsts).toEqual([start, end]);
      }
      const filled = spans.flatMap(({ y, start, end }) =>
        pixelsOf({ left: start, right: end, bottom: y, top: y + 1 }),
      );
      expect(filled.join(" ")).toBe(coveredPixels(triangle, GRID).join(" "));
    }
  });

  test("a step right takes 2 from the edge function, and a step up adds 5", () => {
    const at = (p) => edgeFunction([3, 2], [8, 4], p);
    expect([at([4, 5]), at([5, 5]), at([4, 6])]).toEqual([13, 11, 18]);
    expect(edgeFunction([3, 2], [7, 4], [9, 5])).toBe(0);
  });

  test("over half of the box's tests fail, and nearly all for a thin triangle", () => {
    const failing = (text) => {
      const tests = [...testPixels(points(text), GRID)];
      return tests.filter(({ covered }) => !covered).length / tests.length;
    };
    expect(failing("2,2 14,1 7,7")).toBeGreaterThan(0.5);
    expect(failing("1,1 15,6 15,7")).toBeGreaterThan(0.9);
  });

  test.each([
    ["neither", [4, 12, 0]],
    ["both", [0, 12, 4]],
    ["top-left", [0, 16, 0]],
  ])("ties to %s: holes, single and double hits are %j", (rule, expected) => {
    const { hits } = fillHalves(rule);
    expect([0, 1, 2].map((n) => hits.filter(({ count }) => count === n).length)).toEqual(expected);
  });

  test("the top-left rule is a nudge to the right, and a far smaller one down", () => {
    for (const triangle of randomTriangles(100)) {
      const nudged = pixelsOf(GRID).filter(([x, y]) =>
        covers(triangle, [x + 0.5 + 2 ** -10, y + 0.5 - 2 ** -20]),
      );
      expect(nudged.join(" ")).toBe(coveredPixels(triangle, GRID).join(" "));
    }
  });
});

describe("subpixel bits", () => {
  test("without snapping, both neighbours can refuse a point near their edge", () => {
    const random = seededRandom(3);
    const refusedByBoth = Array.from({ length: 2000 }, () => {
      const [dx, dy, reach] = [9 * random(), 9 * random(), random()];
      return [
        [0.5 - dx, 0.5 - dy],
        [0.5 + reach * dx, 0.5 + reach * dy],
      ];
    }).filter(([a, b]) => edgeFunction(a, b, [0.5, 0.5]) < 0 && edgeFunction(b, a, [0.5, 0.5]) < 0);
    expect(refusedByBoth.length).toBeGreaterThan(0);
  });

  test("whole pixels change the figure's triangle, and eight bits do not", () => {
    const exact = points("0.66,1.34 8.36,0.63 4.62,4.39");
    const changed = (bits) => {
      const snapped = exact.map((corner) => corner.map((value) => snap(value, bits)));
      return pixelsOf(GRID)
        .map(pixelCenter)
        .filter((center) => covers(exact, center) !== covers(snapped, center)).length;
    };
    expect([changed(0), changed(8)]).toEqual([4, 0]);
  });

  test("32 bits hold half of a square 181 pixels wide, but not 182", () => {
    const lost = (side) => {
      const triangle = points(`0,0 ${side},0 0,${side}`);
      const corner = gridOf(4, 4);
      return 16 - in32Bits(8)(triangle, corner).length;
    };
    expect(lost(181)).toBe(0);
    expect(lost(182)).toBeGreaterThan(0);
    expect(edgeFunction(...points("0,0 4096,0 0,4096")) * 4 ** 8).toBe(2 ** 40);
  });
});

function drawn(fault) {
  const [right, wrong] = [0, 1].map(() => createFrame(PICTURE.width, PICTURE.height));
  resultOf(drawFault(fault, right, wrong));
  return { right, wrong };
}

describe("mistakes", () => {
  test.each([20, 47])("the balloon leaks when turned by %i°", (turn) => {
    const [right, wrong] = [createFrame(72, 54), createFrame(72, 54)];
    render(closeUp(turn), right);
    renderReadable(closeUp(turn), wrong, {}, ROUNDED_SPLIT);
    const isSky = (x, y) => String(readPixel(wrong, x, y)) === String(readPixel(wrong, 0, 0));
    expect(differing(right, wrong).filter(([x, y]) => isSky(x, y)).length).toBeGreaterThan(10);
  });

  test.each(Object.keys(FAULTS))("%s is plain to see", (name) => {
    const { right, wrong } = drawn(FAULTS[name]);
    expect(differing(right, wrong).length).toBeGreaterThan(40);
  });

  test.each([
    ["holes", rasterizingBy(withoutTies)],
    ["twice", rasterizingBy(withAllTies)],
    ["overflow", FAULTS.overflow.stages],
  ])("%s: the quick picture is the whole pipeline's", (name, stages) => {
    const whole = drawn({ ...FAULTS[name], stages, harms: undefined });
    expect(differing(drawn(FAULTS[name]).wrong, whole.wrong)).toEqual([]);
  });

  test.each([
    ["holes", coveredPixels],
    ["steep", outlinesBy(linePixels)],
  ])("%s is gone once the right algorithm takes its place", (name, coverage) => {
    const { right, wrong } = drawn({ ...FAULTS[name], stages: rasterizingBy(coverage) });
    expect(differing(right, wrong)).toEqual([]);
  });
});
