// The commonest case, in one loop: interpolated colour, opaque or blended "over", behind a float "less" test or none.
import { byteOver, isOver } from "../../fragment/tuned/blender.ts";
import { COLOR, DEPTH, INVERSE_W } from "../../geometry/tuned/polygon-list.ts";
import {
  B_PER_X,
  B_PER_Y,
  C_PER_X,
  C_PER_Y,
  ORIGIN_X,
  ORIGIN_Y,
  type SpanSetup,
} from "../../raster/tuned/span-setup.ts";
import type { Draw } from "../../scene/draw.ts";
import { toByte } from "../../scene/image.ts";
import type { DrawState } from "../../scene/settings.ts";
import type { DepthPrecision } from "../depth.ts";
import { DRAWN, MADE, type Target } from "./target.ts";

export function canFillColors({ state, texture }: Draw): boolean {
  return (
    !texture &&
    (!state.blend || isOver(state.blend)) &&
    !state.alphaTest &&
    state.shading !== "phong"
  );
}

export function hasPlainDepth(state: DrawState, precision: DepthPrecision): boolean {
  return state.depthCompare === "less" && precision === "float32";
}

/** Whether a corner's channels stay far from the end of a 32-bit integer when scaled to bytes. */
function isModest(pool: Float64Array, record: number): boolean {
  const at = record + COLOR;
  return Math.abs(pool[at]) + Math.abs(pool[at + 1]) + Math.abs(pool[at + 2]) < 1e6;
}

/** Returns false, with nothing drawn, if alpha varies across the primitive or a colour is huge. */
export function fillColors(
  target: Target,
  setup: SpanSetup,
  pool: Float64Array,
  depthOffset: Float64Array,
  usesDepth: boolean,
  writesDepth: boolean,
  blends: boolean,
): boolean {
  const { a, b, c, spans, planes, endRow } = setup;
  const { pixels, depth, width, height } = target;
  const originX = planes[ORIGIN_X];
  const originY = planes[ORIGIN_Y];
  const bPerX = planes[B_PER_X];
  const bPerY = planes[B_PER_Y];
  const cPerX = planes[C_PER_X];
  const cPerY = planes[C_PER_Y];

  const za = pool[a + DEPTH];
  const z0 = za + depthOffset[0];
  const zPerX = (pool[b + DEPTH] - za) * bPerX + (pool[c + DEPTH] - za) * cPerX;
  const zPerY = (pool[b + DEPTH] - za) * bPerY + (pool[c + DEPTH] - za) * cPerY;

  // Skips the rows that are hidden. If that is all of them, no colour need be set up.
  let made = 0;
  let { firstRow } = setup;
  hidden: for (; usesDepth && firstRow < endRow; firstRow++) {
    const start = spans[2 * firstRow];
    const end = spans[2 * firstRow + 1];
    if (start >= end) continue;
    const zRow = z0 + zPerY * (firstRow - originY);
    const row = (height - 1 - firstRow) * width;
    let dx = start - originX;
    for (let at = row + start, stop = row + end; at < stop; at++, dx++) {
      if (Math.fround(zRow + zPerX * dx) < depth[at]) break hidden;
    }
    made += end - start;
  }
  if (firstRow === endRow) {
    target.counts[MADE] += made;
    return true;
  }

  const alpha = pool[a + COLOR + 3];
  if (pool[b + COLOR + 3] !== alpha || pool[c + COLOR + 3] !== alpha) return false;
  if (!(isModest(pool, a) && isModest(pool, b) && isModest(pool, c))) return false;
  const alphaBits = toByte(alpha) << 24;
  // q is 1/w. Each channel is its value at A, plus (its change from A, over w) divided by q.
  const q0 = pool[a + INVERSE_W];
  const qb = pool[b + INVERSE_W];
  const qc = pool[c + INVERSE_W];
  const qPerX = (qb - q0) * bPerX + (qc - q0) * cPerX;
  const qPerY = (qb - q0) * bPerY + (qc - q0) * cPerY;
  const redB = (pool[b + COLOR] - pool[a + COLOR]) * qb;
  const redC = (pool[c + COLOR] - pool[a + COLOR]) * qc;
  const greenB = (pool[b + COLOR + 1] - pool[a + COLOR + 1]) * qb;
  const greenC = (pool[c + COLOR + 1] - pool[a + COLOR + 1]) * qc;
  const blueB = (pool[b + COLOR + 2] - pool[a + COLOR + 2]) * qb;
  const blueC = (pool[c + COLOR + 2] - pool[a + COLOR + 2]) * qc;
  const redPerX = redB * bPerX + redC * cPerX;
  const redPerY = redB * bPerY + redC * cPerY;
  const greenPerX = greenB * bPerX + greenC * cPerX;
  const greenPerY = greenB * bPerY + greenC * cPerY;
  const bluePerX = blueB * bPerX + blueC * cPerX;
  const bluePerY = blueB * bPerY + blueC * cPerY;
  const red0 = pool[a + COLOR] * 255 + 0.5;
  const green0 = pool[a + COLOR + 1] * 255 + 0.5;
  const blue0 = pool[a + COLOR + 2] * 255 + 0.5;

  let drawn = 0;
  for (let y = firstRow; y < endRow; y++) {
    const start = spans[2 * y];
    const end = spans[2 * y + 1];
    if (start >= end) continue;
    made += end - start;
    const dy = y - originY;
    const zRow = z0 + zPerY * dy;
    const qRow = q0 + qPerY * dy;
    const redRow = redPerY * dy;
    const greenRow = greenPerY * dy;
    const blueRow = bluePerY * dy;
    const row = (height - 1 - y) * width;
    let dx = start - originX;
    for (let at = row + start, stop = row + end; at < stop; at++, dx++) {
      // Test ahead to the first hidden pixel, then shade the run before it with no test in the loop.
      let runEnd = stop;
      if (usesDepth) {
        runEnd = at;
        for (let ahead = dx; runEnd < stop; runEnd++, ahead++) {
          const z = Math.fround(zRow + zPerX * ahead);
          if (!(z < depth[runEnd])) break;
          if (writesDepth) depth[runEnd] = z;
        }
      }
      drawn += runEnd - at;
      if (blends) {
        const opacity = Math.min(Math.max(alpha, 0), 1);
        const rest = 1 - opacity;
        for (; at < runEnd; at++, dx++) {
          const w = 1 / (qRow + qPerX * dx);
          const red = pool[a + COLOR] + (redRow + redPerX * dx) * w;
          const green = pool[a + COLOR + 1] + (greenRow + greenPerX * dx) * w;
          const blue = pool[a + COLOR + 2] + (blueRow + bluePerX * dx) * w;
          const under = pixels[at];
          pixels[at] =
            byteOver(red, opacity, rest, under & 255) |
            (byteOver(green, opacity, rest, (under >> 8) & 255) << 8) |
            (byteOver(blue, opacity, rest, (under >> 16) & 255) << 16) |
            (byteOver(1, opacity, rest, under >>> 24) << 24);
        }
      }
      for (; at < runEnd; at++, dx++) {
        const w = 255 / (qRow + qPerX * dx);
        let red = (red0 + (redRow + redPerX * dx) * w) | 0;
        let green = (green0 + (greenRow + greenPerX * dx) * w) | 0;
        let blue = (blue0 + (blueRow + bluePerX * dx) * w) | 0;
        if ((red | green | blue) >>> 8) {
          red = red < 0 ? 0 : Math.min(red, 255);
          green = green < 0 ? 0 : Math.min(green, 255);
          blue = blue < 0 ? 0 : Math.min(blue, 255);
        }
        pixels[at] = red | (green << 8) | (blue << 16) | alphaBits;
      }
    }
  }
  target.counts[MADE] += made;
  target.counts[DRAWN] += drawn;
  return true;
}
