import { lerp } from "../../../../pipeline/math/scalar.ts";
import type { Mesh } from "../../../../pipeline/scene/mesh.ts";
import type { ShadedFragment } from "../../../../pipeline/trace/all-fragments.ts";

const CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

/** Depths shrink towards the screen but keep their order, so that the nearest tile still shows. */
export function flattened(depth: number, flatness: number): number {
  return lerp(depth, depth * 0.01, flatness);
}

/**
 * One square for each fragment, in window space. The function that it returns makes them `size`
 * pixels wide, in the same memory each time.
 */
export function tilesOf(
  fragments: readonly ShadedFragment[],
): (size: number, flatness: number) => Mesh {
  const { buffer } = new Float64Array(fragments.length * 12);
  const colors = new Float64Array(fragments.length * 16);
  for (let vertex = 0; vertex < fragments.length * 4; vertex++)
    colors.set(fragments[vertex >> 2].color, vertex * 4);
  const indices = new Uint32Array(fragments.length * 4).map((_, i) => i);
  const faceStarts = new Uint32Array(fragments.length + 1).map((_, i) => i * 4);
  return (size, flatness) => {
    // A new array over the old memory, which tells the view that it must draw again.
    const positions = new Float64Array(buffer);
    fragments.forEach(({ pixel, depth }, tile) => {
      for (let i = 0, at = tile * 12; i < 4; i++, at += 3) {
        positions[at] = pixel[0] + 0.5 + CORNERS[i][0] * size;
        positions[at + 1] = pixel[1] + 0.5 + CORNERS[i][1] * size;
        positions[at + 2] = flattened(depth, flatness);
      }
    });
    return { topology: "polygons", positions, colors, indices, faceStarts };
  };
}
