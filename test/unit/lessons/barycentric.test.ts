// The barycentric lesson's numbers and derivations, and the symptoms of its mistakes.
import { describe, expect, test } from "vitest";
import { finished } from "../../../src/common/picture.ts";
import { BALLOONS, PICTURE } from "../../../src/components/figures/barycentric/balloons.ts";
import {
  drawBalloonsBy,
  nearestAt,
  windowTriangles,
} from "../../../src/components/figures/barycentric/behind-a-pixel.ts";
import { FAULTS } from "../../../src/components/figures/barycentric/faults.ts";
import { fillQuad, quadCorners, WAYS } from "../../../src/components/figures/barycentric/quad.ts";
import {
  GRID,
  LEVEL_BASE,
  LOW_GRID,
  OFF_THE_LINE,
  ON_GRID,
  ON_PAPER,
  ON_THE_LINE,
  PRIMARIES,
  sliver,
  withDepths,
} from "../../../src/components/figures/barycentric/triangles.ts";
import { whereIs } from "../../../src/components/figures/barycentric/where.ts";
import { faceCount } from "../../../src/pipeline/geometry/assembly.ts";
import { seededRandom } from "../../../src/pipeline/math/random.ts";
import { centroid, dot } from "../../../src/pipeline/math/vector.ts";
import { weighingBy } from "../../../src/pipeline/mistakes/barycentric.ts";
import { barycentric } from "../../../src/pipeline/raster/barycentric.ts";
import { coveredPixels, covers, pixelCenter } from "../../../src/pipeline/raster/coverage.ts";
import { lerpAlongSpans } from "../../../src/pipeline/raster/span-lerp.ts";
import { oppositeAreas, weightedSum } from "../../../src/pipeline/raster/weights.ts";
import { render } from "../../../src/pipeline/render.ts";
import { renderReadable } from "../../../src/pipeline/render-readable.ts";
import { totalOf } from "../../../src/pipeline/scene/faces.ts";
import { createFrame, readDepth } from "../../../src/pipeline/scene/frame.ts";
import { readPixel } from "../../../src/pipeline/scene/image.ts";
import { depthAt, planeThrough } from "../../../src/pipeline/visibility/scanline/plane.ts";

const gap = (found, expected) =>
  Math.max(...expected.map((value, i) => Math.abs(found[i] - value)));
const expectNear = (found, expected) => expect(gap(found, expected)).toBeLessThan(1e-9);
const [A, B, C] = ON_PAPER;
const CLOCKWISE = [A, C, B];
const THIRDS = [1 / 3, 1 / 3, 1 / 3];

describe("weights", () => {
  test.each([[ON_PAPER], [CLOCKWISE]])(
    "are (1, 0, 0) at A and thirds at the centroid",
    (triangle) => {
      expectNear(barycentric(triangle, A), [1, 0, 0]);
      expectNear(barycentric(triangle, centroid(triangle)), THIRDS);
    },
  );

  test("add up to 1 and lead back to the point, even outside", () => {
    for (const p of [
      [4, 1],
      [10, 4],
      [-3, 7],
    ]) {
      const weights = barycentric(ON_PAPER, p);
      expectNear([dot(weights, [1, 1, 1]), ...weightedSum(ON_PAPER, weights)], [1, ...p]);
    }
  });

  test("γ is the share of C's height", () => {
    for (const x of [4.5, 3.25]) expect(barycentric(LEVEL_BASE, [x, 2])[2]).toBe(2 / 5);
  });

  test.each([
    [[1, 0], "P is on A"],
    [[8, 3], "α is zero, so P is on BC"],
    [[10, 4], "α is negative"],
    [[6.25, 6.25], "α and β are negative"],
    [[5.5, 3], "inside"],
  ])("the link to %j", (p, words) => expect(whereIs(barycentric(ON_PAPER, p))).toContain(words));

  test("the linked pixels have no green, and are nearly grey", () => {
    expect(covers(ON_GRID, pixelCenter([5, 7]))).toBe(true);
    expectNear(barycentric(ON_GRID, pixelCenter([5, 7])), [0.5, 0, 0.5]);
    expectNear(barycentric(ON_GRID, pixelCenter([10, 6])), [0.3, 0.34, 0.36]);
  });
});

describe("lerping along spans", () => {
  test("gives the same pixels and weights as areas, even with corners on centres", () => {
    const random = seededRandom(9);
    const corner = () => [Math.floor(random() * 24) / 2, Math.floor(random() * 24) / 2];
    for (let i = 0; i < 300; i++) {
      const triangle = [corner(), corner(), corner()];
      const steps = [...lerpAlongSpans(triangle, PRIMARIES, GRID)];
      expect(steps.map(({ pixel }) => pixel)).toEqual(coveredPixels(triangle, GRID));
      const gaps = steps.map(({ pixel, value }) =>
        gap(value, barycentric(triangle, pixelCenter(pixel))),
      );
      expect(Math.max(0, ...gaps)).toBeLessThan(1e-9);
    }
  });

  test("the three lerps multiply out as the lesson says", () => {
    const { left, right, t, pixel } = [...lerpAlongSpans(ON_GRID, PRIMARIES, GRID)][58];
    const [r, s] = [left.along, right.along];
    expectNear(
      [(1 - t) * (1 - r), t * (1 - s), (1 - t) * r + t * s],
      barycentric(ON_GRID, pixelCenter(pixel)),
    );
  });

  test("a square's middle changes as it turns only with whole spans", () => {
    const red = (turn, way) => readPixel(fillQuad(quadCorners(turn), WAYS[way]), 24, 24)[0];
    const reds = (way) => [0, 45, 135].map((turn) => red(turn, way));
    expectNear(reds("One diagonal"), [1, 1, 1]);
    expectNear(reds("The other"), [0.2, 0.2, 0.2]);
    expectNear(reds("Whole spans"), [0.6, 0.2, 1]);
  });
});

test("the plane gives the weights' depth, and a step to the right adds 0.018", () => {
  const plane = planeThrough(withDepths(0.8));
  expect(plane.perX).toBeCloseTo(0.018, 12);
  const pixels = coveredPixels(ON_GRID, GRID);
  expectNear(
    pixels.map((pixel) => depthAt(plane, ...pixel)),
    pixels.map((pixel) => dot(barycentric(ON_GRID, pixelCenter(pixel)), [0.2, 0.6, 0.8])),
  );
});

test("with no area, P has many sets of weights and no pixel is covered", () => {
  expectNear(oppositeAreas(sliver(0), ON_THE_LINE), [0, 0, 0]);
  expectNear(weightedSum(sliver(0), [1 / 2, 1 / 2, 0]), ON_THE_LINE);
  expectNear(weightedSum(sliver(0), [1 / 3, 0, 2 / 3]), ON_THE_LINE);
  expect(coveredPixels(sliver(0), LOW_GRID)).toEqual([]);
  expect(barycentric(sliver(0.125), OFF_THE_LINE)[2]).toBe(8);
});

describe("the balloons", () => {
  const { width, height } = PICTURE;
  const right = createFrame(width, height);
  render(BALLOONS, right);
  const drawnBy = (weigh) => finished(drawBalloonsBy(weigh, createFrame(width, height)));
  const [BALLOON, SKY, HILL] = [
    [68, 74],
    [150, 110],
    [10, 3],
  ];

  test("nothing is clipped, and nothing is left uncovered", () => {
    expect(windowTriangles()).toHaveLength(totalOf(BALLOONS.objects, faceCount));
    expect(right.depth.every((depth) => depth < 1)).toBe(true);
  });

  test("a picked pixel's sum is its colour, and perspective changes its weights little", () => {
    const triangles = windowTriangles();
    for (const pixel of [BALLOON, SKY, HILL, [0, 0], [159, 119], [124, 82]]) {
      const { fragment } = nearestAt(triangles, pixel);
      expect(gap(fragment.surface.color, readPixel(right, ...pixel))).toBeLessThanOrEqual(
        0.5 / 255,
      );
      expect(gap(fragment.weights, fragment.screenWeights)).toBeLessThan(0.02);
    }
  });

  test("with right weights, the faulty stage draws the right picture", () => {
    const { data } = drawnBy(barycentric);
    expect(data.filter((byte, i) => Math.abs(byte - right.data[i]) > 3)).toHaveLength(0);
  });

  test.each(Object.keys(FAULTS))("%s: the quick picture is the whole pipeline's", (name) => {
    const slow = createFrame(width, height);
    renderReadable(BALLOONS, slow, {}, weighingBy(FAULTS[name].weigh));
    const { data } = drawnBy(FAULTS[name].weigh);
    expect(data.filter((byte, i) => byte !== slow.data[i])).toHaveLength(0);
  });

  test("the wrong vertex passes the centroid's check and fails A's", () => {
    expectNear(FAULTS.vertex.weigh(ON_PAPER, centroid(ON_PAPER)), THIRDS);
    expectNear(FAULTS.vertex.weigh(ON_PAPER, A), [0, 1, 0]);
  });

  test("negated weights put black backs in front, and spare the sky", () => {
    expectNear(FAULTS.sign.weigh(CLOCKWISE, A), [-1, 0, 0]);
    const wrong = drawnBy(FAULTS.sign.weigh);
    expectNear(readPixel(wrong, ...BALLOON), [0, 0, 0, 1]);
    expect(readPixel(wrong, ...SKY)).toEqual(readPixel(right, ...SKY));
  });

  test("weights that add up to 2 double the colours, and lose what is beyond 0.5", () => {
    const wrong = drawnBy(FAULTS.sum.weigh);
    const doubled = readPixel(right, ...HILL)
      .slice(0, 3)
      .map((channel) => Math.min(1, 2 * channel));
    expect(gap(readPixel(wrong, ...HILL), doubled)).toBeLessThanOrEqual(1.5 / 255);
    expect(readDepth(right, ...SKY)).toBeGreaterThan(0.5);
    expect(readDepth(wrong, ...SKY)).toBe(1);
  });
});
