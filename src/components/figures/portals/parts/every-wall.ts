// The maze drawn without portals: every wall, whole, in the order of the list.
import type { Vec3 } from "../../../../pipeline/math/vector.ts";
import { render } from "../../../../pipeline/render.ts";
import type { Frame } from "../../../../pipeline/scene/frame.ts";
import type { Viewer } from "../../../../pipeline/scene/maze.ts";
import { countFragments } from "../../../../pipeline/trace/profile.ts";
import type { Segment } from "../../../../pipeline/visibility/portals/frustum.ts";
import { MAZE_SETTINGS, quadObject } from "../../../../pipeline/visibility/portals/maze-scene.ts";
import { decoratedScene } from "./decor.ts";
import { MAZE } from "./plans.ts";
import { endsOf, wallsOf } from "./sight.ts";

const standing = ([a, b]: Segment): Vec3[] => [
  [...a, -1],
  [...b, -1],
  [...b, 1],
  [...a, 1],
];

const WALLS = quadObject(
  "walls",
  wallsOf(MAZE).map((edge) => standing(endsOf(MAZE, edge))),
  wallsOf(MAZE).map(({ color }) => color),
);

/** Draws both pictures, and counts the walls' fragments and the pixels that they land in. */
export function drawEveryWall(
  viewer: Viewer,
  untested: Frame,
  tested: Frame,
  counts = new Uint32Array(tested.depth.length),
): { fragments: number; pixels: number } {
  const empty = decoratedScene(MAZE, viewer, []);
  const walls = { ...empty, objects: [WALLS] };
  for (const frame of [untested, tested]) render(empty, frame, MAZE_SETTINGS);
  render(walls, tested, { clear: false });
  countFragments(walls, untested, { ...MAZE_SETTINGS, clear: false }, counts);
  let [fragments, pixels] = [0, 0];
  for (let i = 0; i < counts.length; i++) {
    fragments += counts[i];
    if (counts[i] > 0) pixels++;
  }
  return { fragments, pixels };
}
