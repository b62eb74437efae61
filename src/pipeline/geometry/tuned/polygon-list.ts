// The geometry half's output, in typed arrays that are reused from frame to frame.
import type { Draw } from "../../scene/draw.ts";

// A vertex record. An untextured vertex that needs no light later is 8 doubles: one cache line.
export const X = 0;
export const Y = 1;
export const DEPTH = 2;
export const INVERSE_W = 3;
export const COLOR = 4;
export const UV = 8;
/** Phong shading keeps the normal here, and flat and Gouraud shading the highlight. */
export const NORMAL = 10;
export const HIGHLIGHT = 10;
export const WORLD = 13;
export const MAX_RECORD = 16;

/** Without a texture, the highlight is added to the colour at once and needs no room. */
export function recordSize({ state, texture }: Draw): number {
  if (state.shading === "phong") return MAX_RECORD;
  return texture ? WORLD : UV;
}

// A polygon record.
export const DRAW = 0;
export const FACE = 1;
export const FIRST_CORNER = 2;
export const CORNER_COUNT = 3;
export const POLYGON_RECORD = 4;

/** The array itself if it has `size` entries, or else a copy with room to spare. */
export function withRoom<T extends Float64Array | Int32Array | Uint8Array>(
  array: T,
  size: number,
): T {
  if (size <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(
    Math.max(size, Math.ceil(array.length * 1.5)),
  );
  larger.set(array);
  return larger;
}

export class PolygonList {
  vertices: Float64Array = new Float64Array(1024);
  /** Offsets of records in `vertices`. */
  corners: Int32Array = new Int32Array(256);
  polygons: Int32Array = new Int32Array(256);
  verticesUsed = 0;
  cornersUsed = 0;
  count = 0;

  /** `expected` doubles will be reserved at least. A quarter more leaves room for cut faces. */
  reset(expected: number): void {
    if (expected > this.vertices.length)
      this.vertices = new Float64Array(Math.ceil(1.25 * expected));
    this.verticesUsed = 0;
    this.cornersUsed = 0;
    this.count = 0;
  }

  /** Returns the offset of `size` new doubles. `vertices` may be a new array afterwards. */
  reserve(size: number): number {
    const offset = this.verticesUsed;
    this.verticesUsed += size;
    if (this.verticesUsed > this.vertices.length)
      this.vertices = withRoom(this.vertices, this.verticesUsed);
    return offset;
  }

  makeRoom(polygons: number, corners: number): void {
    this.corners = withRoom(this.corners, this.cornersUsed + corners);
    this.polygons = withRoom(this.polygons, (this.count + polygons) * POLYGON_RECORD);
  }

  add(draw: number, face: number, records: Int32Array, cornerCount: number): void {
    const first = this.cornersUsed;
    const at = this.count++ * POLYGON_RECORD;
    this.cornersUsed += cornerCount;
    if (this.cornersUsed > this.corners.length)
      this.corners = withRoom(this.corners, this.cornersUsed);
    if (at + POLYGON_RECORD > this.polygons.length)
      this.polygons = withRoom(this.polygons, at + POLYGON_RECORD);
    const { corners, polygons } = this;
    for (let i = 0; i < cornerCount; i++) corners[first + i] = records[i];
    polygons[at + DRAW] = draw;
    polygons[at + FACE] = face;
    polygons[at + FIRST_CORNER] = first;
    polygons[at + CORNER_COUNT] = cornerCount;
  }
}
