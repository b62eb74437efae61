// What the page asks of the worker that draws the knots, and what it gets back.

import { faceCount } from "../../../../pipeline/geometry/assembly.ts";
import type { Vec2 } from "../../../../pipeline/math/vector.ts";
import type { RenderCounts } from "../../../../pipeline/render.ts";
import type { Pass } from "../../../../pipeline/scene/draw.ts";
import type { Image } from "../../../../pipeline/scene/image.ts";
import type { Mesh } from "../../../../pipeline/scene/mesh.ts";
import { torusKnot } from "../../../../pipeline/scene/shapes.ts";

export const KNOTS_SIZE: Vec2 = [660, 440];

export interface Shot {
  readonly turn: number;
  readonly zoom: number;
  readonly renderer: "scanline" | "zbuffer";
}

export const FIRST_SHOT: Shot = { turn: 20, zoom: 1, renderer: "scanline" };

/** The page prepares the pass, so that the worker's script needs no second copy of that code. */
export interface Job {
  readonly shot: Shot;
  /** Its draws hold a stand-in for the mesh, which is large, and stays in the worker. */
  readonly pass: Pass;
  /** Drawn only so that its code is compiled, and not sent back. */
  readonly isRehearsal?: boolean;
  /** The pixels of a picture that is no longer shown, to be used again. */
  readonly spare?: Image["data"];
}

export function knotMesh(): Mesh {
  return torusKnot(500, 40);
}

export function withMesh(pass: Pass, mesh: Mesh): Pass {
  const faces = faceCount(mesh);
  return { ...pass, draws: pass.draws.map((draw, i) => ({ ...draw, mesh, firstFace: i * faces })) };
}

export interface Drawn {
  readonly shot: Shot;
  readonly image: Image;
  readonly counts: RenderCounts;
  /** Absent from a renderer's first frames, which are slow while the browser compiles it. */
  readonly milliseconds?: number;
}

export function isSameShot(a: Shot, b: Shot): boolean {
  return a.turn === b.turn && a.zoom === b.zoom && a.renderer === b.renderer;
}
