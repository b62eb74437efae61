// What WebGL has no counterpart for, or leaves open, against values worked out on paper.
import { describe, expect, test } from "vitest";
import * as rb from "../../../src/pipeline/index.ts";
import { SHADINGS } from "../../../src/pipeline/scene/settings.ts";
import { times } from "../../support/dice.ts";
import {
  bytesAt,
  coverageCounts,
  draw,
  firstDifference,
  NDC_CAMERA,
  RENDERERS,
  squareCamera,
  windowCamera,
} from "../../support/pictures.ts";
import { noiseTexture, soup } from "../../support/webgl/scenes.ts";

const WHITE = [1, 1, 1];

describe.each(RENDERERS)("the %s renderer", (_, render) => {
  const camera = squareCamera();
  const facing = [
    [-3, -3, -4],
    [3, -3, -4],
    [0, 6, -4],
  ];
  const brightness = (positions, lighting, shading = "flat") => {
    const lights = [{ kind: "point", position: [0, 0, 0], color: WHITE }];
    const objects = [{ mesh: rb.createMesh({ positions }), material: { color: WHITE } }];
    const scene = { objects, camera, lighting: { ambient: [0, 0, 0], lights, ...lighting } };
    return bytesAt(draw(render, scene, [9], { shading }), 4, 3)[0];
  };

  test("measures flat light at the centroid, or at the first vertex", () => {
    expect(brightness(facing, {})).toBe(255);
    expect(brightness(facing, { flatAt: "first-vertex" })).toBe(
      Math.round((255 * 4) / Math.hypot(3, 3, 4)),
    );
  });

  test.each(SHADINGS.slice(1))(
    "lights the back of a face only if both sides are lit: %s",
    (shading) => {
      const front = brightness(facing, {}, shading);
      expect(front).toBeGreaterThan(150);
      expect(brightness(facing.toReversed(), {}, shading)).toBe(front);
      expect(brightness(facing.toReversed(), { twoSided: false }, shading)).toBe(0);
    },
  );

  test("paints whole faces farthest first, and leaves the depth buffer alone", () => {
    const sheet = (z, color) => ({
      mesh: rb.square(),
      worldFromModel: rb.translation([0, 0, z]),
      material: { color },
    });
    const objects = [sheet(-3, [1, 0, 0]), sheet(-2, [0, 1, 0]), sheet(-4, [0, 0, 1])];
    const frame = draw(render, { objects, camera }, [1], { renderer: "painter" });
    expect([bytesAt(frame, 0, 0), frame.depth[0]]).toEqual([[0, 255, 0, 255], 1]);
  });

  test("draws a polygon's edges as a wireframe, without its diagonal", () => {
    const positions = [
      [0.5, 0.5, 0],
      [3.5, 0.5, 0],
      [3.5, 3.5, 0],
      [0.5, 3.5, 0],
    ];
    const mesh = rb.createMesh({ positions, polygons: [[0, 1, 2, 3]] });
    const counts = coverageCounts(render, [mesh], windowCamera(4), [4], { renderer: "wireframe" });
    expect(counts.join("")).toBe(["2112", "1001", "1001", "2112"].join(""));
  });

  test("gives a face the same depths however it is shaded, so a second pass can ask for equal", () => {
    const mesh = soup(1, { vertices: 30 });
    const first = { mesh: { ...mesh, colors: undefined } };
    const second = { mesh, state: { shading: "phong" } };
    const again = { mesh, state: { shading: "phong", depthCompare: "equal" } };
    const [twice, once] = [[first, again], [second]].map((objects) =>
      draw(render, { objects, camera: NDC_CAMERA }, [48]),
    );
    expect(firstDifference(twice, once)).toBeUndefined();
  });

  test("filters opaque texels to an alpha of exactly 1", () => {
    const [image] = noiseTexture(1, 16).levels;
    const texture = rb.createTexture({
      ...image,
      data: image.data.map((byte, i) => (i % 4 === 3 ? 255 : byte)),
    });
    const scene = { objects: [{ mesh: rb.square(), material: { texture } }], camera: NDC_CAMERA };
    const frame = draw(render, scene, [13, 11], { alphaTest: { compare: "equal", reference: 1 } });
    expect([...new Set(frame.depth)]).toEqual([0.5]);
  });

  test("fills the viewport with the background, and the rest with black", () => {
    const scene = { objects: [], camera, background: [1, 0, 0, 1] };
    const frame = draw(render, scene, [4, 1], { viewport: { x: 1, y: 0, width: 2, height: 1 } });
    expect(times(4, (x) => bytesAt(frame, x, 0)[0])).toEqual([0, 255, 255, 0]);
  });
});

test("mip levels of odd sizes average the area that they cover", () => {
  const image = rb.paintImage(5, 1, (x) => [[100, 0, 50, 0, 200][x] / 255, 0, 0, 1]);
  const reds = rb
    .createTexture(image)
    .levels.map(({ data }) => [...data.filter((_, i) => i % 4 === 0)]);
  expect(reds).toEqual([[100, 0, 50, 0, 200], [50, 90], [70]]);
});

test("a mip level is the mean of each four texels, wherever the image lies in its buffer", () => {
  const [image] = noiseTexture(3, 64, 32).levels;
  const byteOf = (x, y, k) => image.data[4 * (y * 64 + x) + k];
  const means = Uint8ClampedArray.from({ length: 4 * 32 * 16 }, (_, i) => {
    const [x, y, k] = [2 * ((i >> 2) % 32), 2 * (i >> 7), i % 4];
    return (
      (byteOf(x, y, k) + byteOf(x + 1, y, k) + byteOf(x, y + 1, k) + byteOf(x + 1, y + 1, k)) / 4
    );
  });
  const shifted = Uint8ClampedArray.from([0, ...image.data]).subarray(1);
  for (const data of [image.data, shifted])
    expect(rb.createTexture({ ...image, data }).levels[1].data).toEqual(means);
});

test("the level of detail follows the longer of a pixel's two steps", () => {
  expect(rb.levelOfDetail(noiseTexture(1, 64, 16), [1 / 64, 0], [0, 8 / 16])).toBe(3);
});
