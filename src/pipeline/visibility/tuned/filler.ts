// The tuned twin of `triangleFragments` and `mergeFragment`, for every state that a draw can have.
import { BATCH_SIZE, batch, loadCorners } from "../../fragment/tuned/batch.ts";
import { Blender } from "../../fragment/tuned/blender.ts";
import { Shader } from "../../fragment/tuned/shader.ts";
import { DEPTH, INVERSE_W, recordSize } from "../../geometry/tuned/polygon-list.ts";
import {
  B_PER_X,
  B_PER_Y,
  C_PER_X,
  C_PER_Y,
  ORIGIN_X,
  ORIGIN_Y,
  type SpanSetup,
} from "../../raster/tuned/span-setup.ts";
import type { Draw, Pass } from "../../scene/draw.ts";
import { ALWAYS, COMPARISONS, type DepthPrecision, EQUAL, GREATER, LESS } from "../depth.ts";
import { canFillColors, fillColors, hasPlainDepth } from "./fill-colors.ts";
import { DRAWN, MADE, type Target } from "./target.ts";

export class Filler {
  private readonly target: Target;
  private readonly setup: SpanSetup;
  private readonly shader = new Shader();
  private readonly blender = new Blender();
  /** The depth offset, and the alpha test's reference. */
  private readonly limits = new Float64Array(2);

  private precision: DepthPrecision = "float32";
  private topDepthLevel = 0;
  private size = 0;
  private colorsOnly = false;
  private blended = false;
  private depthWrite = true;
  private depthMask = 0;
  private alphaMask = 0;
  /** Off for the scanline renderer and the backlog, which send only what shows. */
  private passUsesDepth = true;
  /** Off too for a draw that neither tests depth nor writes it, as the painter's do. */
  private usesDepth = true;
  private marks: Uint8Array | null = null;

  constructor(target: Target, setup: SpanSetup) {
    this.target = target;
    this.setup = setup;
  }

  setPass({ lighting, settings: { depthPrecision } }: Pass, usesDepth: boolean): void {
    this.passUsesDepth = usesDepth;
    this.shader.setLighting(lighting);
    this.precision = depthPrecision;
    this.topDepthLevel = depthPrecision === "float32" ? 0 : (1 << depthPrecision) - 1;
  }

  setDraw(draw: Draw): void {
    const { state } = draw;
    this.size = recordSize(draw);
    this.usesDepth = this.passUsesDepth && (state.depthCompare !== "always" || state.depthWrite);
    this.colorsOnly =
      canFillColors(draw) && (!this.usesDepth || hasPlainDepth(state, this.precision));
    this.blended = state.blend !== null;
    this.depthWrite = state.depthWrite && this.usesDepth;
    this.depthMask = COMPARISONS.indexOf(state.depthCompare);
    this.alphaMask = state.alphaTest ? COMPARISONS.indexOf(state.alphaTest.compare) : ALWAYS;
    this.limits[0] = state.depthOffset;
    this.limits[1] = state.alphaTest ? state.alphaTest.reference : 0;
    this.shader.setDraw(draw);
    if (state.blend) this.blender.bind(state.blend);
  }

  /** Draws the spans that the setup holds. */
  fill(pool: Float64Array): void {
    const { setup } = this;
    const { target, limits, usesDepth, depthWrite, blended } = this;
    if (this.colorsOnly && fillColors(target, setup, pool, limits, usesDepth, depthWrite, blended))
      return;
    loadCorners(pool, setup.a, setup.b, setup.c, this.size);
    this.fillSpans();
  }

  /** Draws nothing, but sets `marks[x]` where the setup's one span passes the alpha test. */
  markKept(pool: Float64Array, marks: Uint8Array): void {
    const { setup } = this;
    loadCorners(pool, setup.a, setup.b, setup.c, this.size);
    this.marks = marks;
    this.fillSpans();
    this.marks = null;
  }

  /** Testing depth first changes no result, and saves shading what is hidden. */
  private fillSpans(): void {
    const { target, depthMask, topDepthLevel, usesDepth } = this;
    const { atA, toB, toC, places, depths, b, c, w } = batch;
    const { spans, planes, firstRow, endRow } = this.setup;
    const { depth, width, height } = target;
    const bPerX = planes[B_PER_X];
    const cPerX = planes[C_PER_X];
    const z0 = atA[DEPTH] + this.limits[0];
    const zPerX = toB[DEPTH] * bPerX + toC[DEPTH] * cPerX;
    const zPerY = toB[DEPTH] * planes[B_PER_Y] + toC[DEPTH] * planes[C_PER_Y];
    const qa = atA[INVERSE_W];
    const qb = qa + toB[INVERSE_W];
    const qc = qa + toC[INVERSE_W];
    let made = 0;
    let count = 0;
    for (let y = firstRow; y < endRow; y++) {
      const start = spans[2 * y];
      const end = spans[2 * y + 1];
      if (start >= end) continue;
      made += end - start;
      const dy = y - planes[ORIGIN_Y];
      const zRow = z0 + zPerY * dy;
      const bRow = planes[B_PER_Y] * dy;
      const cRow = planes[C_PER_Y] * dy;
      const row = (height - 1 - y) * width;
      let dx = start - planes[ORIGIN_X];
      for (let at = row + start, stop = row + end; at < stop; ) {
        for (const pause = Math.min(stop, at + BATCH_SIZE - count); at < pause; at++, dx++) {
          if (usesDepth) {
            let z = zRow + zPerX * dx;
            if (topDepthLevel > 0) {
              z = Math.floor((z > 1 ? 1 : Math.max(z, 0)) * topDepthLevel + 0.5) / topDepthLevel;
            }
            z = Math.fround(z);
            if (!(depthMask & (z < depth[at] ? LESS : z > depth[at] ? GREATER : EQUAL))) continue;
            depths[count] = z;
          }
          const screenB = bRow + bPerX * dx;
          const screenC = cRow + cPerX * dx;
          const wHere = 1 / (qa + (qb - qa) * screenB + (qc - qa) * screenC);
          places[count] = at;
          b[count] = screenB * qb * wHere;
          c[count] = screenC * qc * wHere;
          w[count++] = wHere;
        }
        if (count < BATCH_SIZE / 2) continue;
        this.finishBatch(count);
        count = 0;
      }
    }
    if (count > 0) this.finishBatch(count);
    if (!this.marks) target.counts[MADE] += made;
  }

  private finishBatch(count: number): void {
    this.shader.shade(count, this.setup.planes);
    const kept = this.alphaMask === ALWAYS ? count : this.testAlpha(count);
    if (this.marks) {
      for (let i = 0; i < kept; i++) this.marks[batch.places[i] % this.target.width] = 1;
      return;
    }
    if (this.blended) this.blender.blend(kept, this.target.pixels);
    this.write(kept);
  }

  /** Closes up the batch over the fragments that fail, and returns how many are left. */
  private testAlpha(count: number): number {
    const { alphaMask } = this;
    const { colors, places, depths } = batch;
    const reference = this.limits[1];
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const alpha = Math.min(Math.max(colors[4 * i + 3], 0), 1);
      if (!(alphaMask & (alpha < reference ? LESS : alpha > reference ? GREATER : EQUAL))) continue;
      for (let k = 0; k < 4; k++) colors[4 * kept + k] = colors[4 * i + k];
      places[kept] = places[i];
      depths[kept++] = depths[i];
    }
    return kept;
  }

  private write(count: number): void {
    const { colors, places, depths } = batch;
    const { pixels, depth, counts } = this.target;
    for (let i = 0, at = 0; i < count; i++, at += 4) {
      const red = colors[at] * 255 + 0.5;
      const green = colors[at + 1] * 255 + 0.5;
      const blue = colors[at + 2] * 255 + 0.5;
      const alpha = colors[at + 3] * 255 + 0.5;
      // The second test is for a huge channel, which could wrap round to a small whole number.
      const inRange =
        (red | green | blue | alpha) >> 8 === 0 &&
        red * red + green * green + blue * blue + alpha * alpha < 1e6;
      pixels[places[i]] = inRange
        ? red | (green << 8) | (blue << 16) | (alpha << 24)
        : packClamped(at);
    }
    if (this.depthWrite) for (let i = 0; i < count; i++) depth[places[i]] = depths[i];
    counts[DRAWN] += count;
  }
}

/** `toByte` on the four channels of one of the batch's colours. */
function packClamped(at: number): number {
  let packed = 0;
  for (let k = 0; k < 4; k++) {
    const channel = batch.colors[at + k];
    if (channel > 0) packed |= (channel >= 1 ? 255 : (channel * 255 + 0.5) | 0) << (8 * k);
  }
  return packed;
}
