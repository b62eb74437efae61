import { describe, expect, test } from "vitest";
import * as rb from "../../../src/pipeline/index.ts";
import { renderReadable } from "../../../src/pipeline/render-readable.ts";
import { toByte } from "../../../src/pipeline/scene/image.ts";
import { STAGES } from "../../../src/pipeline/stages.ts";
import { historyOf } from "../../../src/pipeline/trace/render-traced.ts";
import { passes } from "../../../src/pipeline/visibility/depth.ts";
import { dice } from "../../support/dice.ts";
import { distance, draw, firstDifference, squareCamera } from "../../support/pictures.ts";
import { randomCase } from "../../support/random-scene.ts";

const stored = (color) => color.map((channel) => toByte(channel) / 255);

/** What an event should have done, worked out from its own numbers. */
function workOut({ shade, depth, depthCompare, blend, before }, { alphaTest, depthWrite }) {
  const alpha = Math.min(Math.max(shade.color[3], 0), 1);
  if (alphaTest && !passes(alpha, alphaTest.compare, alphaTest.reference)) {
    return { outcome: "failed-alpha-test", ...before };
  }
  if (!passes(depth, depthCompare, before.depth))
    return { outcome: "failed-depth-test", ...before };
  const color = stored(blend ? rb.blend(shade.color, before.color, blend) : shade.color);
  return { outcome: "drawn", color, depth: depthWrite ? depth : before.depth };
}

function checkEvent(event, { scene, settings }, message) {
  const { mesh, state } = scene.objects[event.object];
  const merged = { depthWrite: true, ...settings, ...state };
  if (settings.renderer === "painter") merged.depthWrite = false;
  const { outcome, color, depth } = workOut(event, merged);
  expect([event.outcome, event.after.color], message).toEqual([outcome, color]);
  expect(event.after.depth, message).toBeCloseTo(depth, 12);

  const earlier = scene.objects.slice(0, event.object);
  const firstFace = earlier.reduce((sum, object) => sum + rb.faceCount(object.mesh), 0);
  expect(event.face).toBe(firstFace + event.faceInObject);
  expect(event.vertices).toEqual(rb.faceVertices(mesh, event.faceInObject));
  const { corners, fragment, shade } = event;
  if (corners.length === 3) {
    const point = rb.interpolate(
      corners.map((corner) => corner.point),
      fragment.screenWeights,
    );
    expect(distance(point, rb.add(fragment.pixel, [0.5, 0.5]))).toBeLessThan(1e-9);
  }
  const texelWeights = shade.texture?.texels.reduce((sum, { weight }) => sum + weight, 0);
  expect(texelWeights ?? 1).toBeCloseTo(1, 12);
}

test("a pixel's history leads, step by step, to what was drawn", () => {
  const outcomes = { drawn: 0, "failed-depth-test": 0, "failed-alpha-test": 0 };
  for (let seed = 0; seed < 1500; seed++) {
    const random = randomCase(seed);
    const { scene, settings, width, height } = random;
    const [plain, traced] = [rb.createFrame(width, height), rb.createFrame(width, height)];
    const counts = rb.render(scene, plain, settings);
    const covered = [];
    renderReadable(scene, traced, settings, { merge: (_, pixel) => covered.push(pixel) });
    const cleared = structuredClone(traced);
    const d = dice(seed);
    for (const pixel of [
      d.pick(covered) ?? [0, 0],
      [d.whole(0, width - 1), d.whole(0, height - 1)],
    ]) {
      const message = `seed ${seed}, pixel ${pixel}`;
      const valueIn = (frame) => ({
        color: rb.readPixel(frame, ...pixel),
        depth: rb.readDepth(frame, ...pixel),
      });
      const result = rb.renderTraced(scene, traced, settings, { pixel });
      expect(firstDifference(traced, plain), message).toBeUndefined();
      expect(result.counts, message).toEqual(counts);

      const { start, end, events } = result.pixel;
      expect(events, message).toHaveLength(
        covered.filter((at) => distance(at, pixel) === 0).length,
      );
      expect([start, end], message).toEqual([valueIn(cleared), valueIn(plain)]);
      expect([start, ...events.map(({ after }) => after)], message).toEqual([
        ...events.map(({ before }) => before),
        end,
      ]);
      for (const event of events) {
        checkEvent(event, random, message);
        outcomes[event.outcome]++;
      }
    }
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(300);
});

describe("a vertex's trace", () => {
  const positions = [
    [1, 0.5, 0],
    [0, 0, 2],
    [9, 0, -1],
  ];
  const scene = {
    objects: [{ mesh: rb.createMesh({ positions }), worldFromModel: rb.translation([0, 0, 1]) }],
    camera: { ...squareCamera(1, 3), viewFromWorld: rb.lookAt([0, 0, 3], [0, 0, 0]) },
  };
  const follow = (what) => rb.renderTraced(scene, rb.createFrame(100, 100), {}, what);
  const trace = (index) => follow({ vertex: { object: 0, index } }).vertex;

  test("has its numbers in every space", () => {
    const { model, world, view, clip, ndc, window, snapped, outside } = trace(0);
    const expected = [
      [1, 0.5, 0, 1],
      [1, 0.5, 1, 1],
      [1, 0.5, -2, 1],
      [1, 0.5, 1, 2],
      [0.5, 0.25, 0.5],
      [75, 62.5, 0.75],
    ];
    expect(distance([model, world, view, clip, ndc, window], expected)).toBeLessThan(1e-12);
    expect([snapped, outside]).toEqual([[75, 62.5], []]);
  });

  test("names the planes that it is outside of, and stops where w is 0", () => {
    expect(trace(1)).toMatchObject({ ndc: null, window: null, snapped: null, outside: ["near"] });
    expect(trace(2).outside).toContain("right");
  });

  test("is refused for a vertex or pixel that does not exist", () => {
    expect(() => trace(3)).toThrow("no vertex 3 in object 0");
    expect(() => follow({ vertex: { object: 1, index: 0 } })).toThrow("no vertex 0 in object 1");
    expect(() => follow({ pixel: [100, 0.5] })).toThrow("has no pixel (100, 0.5)");
  });

  test("agrees with the readable stages, and leaves the picture as it was", () => {
    let inside = 0;
    for (let seed = 0; seed < 1000; seed++) {
      const { scene: random, settings, width, height } = randomCase(seed);
      const d = dice(seed);
      const object = d.whole(0, random.objects.length - 1);
      const vertex = {
        object,
        index: d.whole(0, random.objects[object].mesh.positions.length / 3 - 1),
      };
      const frame = rb.createFrame(width, height);
      const { clip, outside, snapped } = rb.renderTraced(random, frame, settings, {
        vertex,
      }).vertex;
      expect(
        firstDifference(frame, draw(rb.render, random, [width, height], settings)),
      ).toBeUndefined();
      const { clipDepth } = random.camera;
      const code = rb.outcode(clip, rb.clipPlanes(clipDepth));
      const names = ["near", "far", "left", "right", "bottom", "top"];
      expect(outside).toEqual(names.filter((_, bit) => code & (1 << bit)));
      const viewport = rb.viewportMatrix(
        settings.viewport ?? { x: 0, y: 0, width, height },
        clipDepth,
      );
      const { point } = STAGES.toWindow({ clip }, viewport, settings.subpixelBits ?? 8);
      expect(snapped).toEqual(code === 0 ? point : null);
      if (snapped) inside++;
    }
    expect(inside).toBeGreaterThan(100);
  });
});

test("the history of a pixel alone is its history in the whole picture", () => {
  let events = 0;
  for (let seed = 0; seed < 500; seed++) {
    const { scene, settings, width, height } = randomCase(seed);
    const d = dice(seed);
    const pixel = [d.whole(0, width - 1), d.whole(0, height - 1)];
    const whole = rb.renderTraced(scene, rb.createFrame(width, height), settings, { pixel }).pixel;
    const alone = historyOf(scene, rb.createFrame(width, height), settings, pixel);
    expect(alone, `seed ${seed}`).toEqual(whole);
    events += whole.events.length;
  }
  expect(events).toBeGreaterThan(100);
});
