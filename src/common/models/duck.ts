import { createTexture } from "../../pipeline/fragment/texture.ts";
import { lerp } from "../../pipeline/math/scalar.ts";
import type { Image } from "../../pipeline/scene/image.ts";
import { joinMeshes } from "../../pipeline/scene/join-meshes.ts";
import type { Mesh } from "../../pipeline/scene/mesh.ts";
import type { SceneObject } from "../../pipeline/scene/scene.ts";
import { surface } from "../../pipeline/scene/shapes.ts";
import { aheadOfNeed } from "../ahead-of-need.ts";
import { BLEED, paintDuck } from "./duck-paint.ts";
import { BILL, BODY, type DuckPart, HEAD, pointOn, ringAt } from "./duck-shape.ts";

function partMesh(part: DuckPart, detail: number): Mesh {
  const rings = new Map<number, ReturnType<typeof ringAt>>();
  const mesh = surface(
    (u, v) => {
      const ring = rings.get(v) ?? ringAt(part, v);
      rings.set(v, ring);
      return pointOn(part, ring, u);
    },
    part.columns * detail,
    (part.rings.length - 1) * detail,
  );
  const { left, bottom, right, top } = part.patch;
  const uvs = mesh.uvs?.map((_, i, grid) =>
    i % 2 === 0
      ? lerp(left + BLEED, right - BLEED, grid[i + 1])
      : lerp(bottom + BLEED, top - BLEED, 1 - Math.abs(2 * grid[i - 1] - 1)),
  );
  return { ...mesh, uvs };
}

/** Each step of `detail` divides the triangles' sides again. */
export function duckMesh(detail: number): Mesh {
  return joinMeshes([HEAD, BODY, BILL].map((part) => partMesh(part, detail)));
}

const paint = aheadOfNeed(
  (function* (): Generator<void, readonly Image[]> {
    return createTexture(yield* paintDuck()).levels;
  })(),
);

/** The book's model: few enough triangles to count, with a clear front, back and top. */
export const DUCK: SceneObject = {
  name: "duck",
  mesh: duckMesh(1),
  material: {
    color: [1, 1, 1],
    specular: [0.2, 0.2, 0.18],
    shininess: 24,
    texture: {
      alphaWeighted: false,
      get levels() {
        return paint();
      },
    },
  },
};
