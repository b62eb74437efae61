// Large opaque polygons take the depth test in their turn, but wait to be shaded until it is known
// where they still show. The picture and the counts are those of drawing each at once.
import { DEPTH } from "../../geometry/tuned/polygon-list.ts";
import {
  B_PER_X,
  B_PER_Y,
  C_PER_X,
  C_PER_Y,
  ORIGIN_X,
  ORIGIN_Y,
  SpanSetup,
} from "../../raster/tuned/span-setup.ts";
import type { Draw, Pass } from "../../scene/draw.ts";
import type { Frame } from "../../scene/frame.ts";
import { hasPlainDepth } from "./fill-colors.ts";
import { Filler } from "./filler.ts";
import { DRAWN, MADE, Target } from "./target.ts";

// A run: pixels of one triangle, side by side, that passed the depth test.
const START = 0;
const END = 1;
const A = 2;
const B = 3;
const C = 4;
const DRAW = 5;
const RUN_RECORD = 6;
/** A row with this many is shaded early. */
const RUNS_PER_ROW = 16;
const ROW_RECORD = RUNS_PER_ROW * RUN_RECORD;

/** Whether depth alone decides where a draw shows, and it hides all that is behind. */
export function canWait({ state }: Draw, { settings }: Pass): boolean {
  const opaque = !state.blend && !state.alphaTest && !state.outline;
  return (
    opaque &&
    state.depthWrite &&
    state.depthOffset === 0 &&
    hasPlainDepth(state, settings.depthPrecision)
  );
}

export class Backlog {
  isEmpty = true;
  // Its own, since a full row is shaded in the middle of another triangle, and is counted already.
  private readonly target: Target;
  private readonly setup = new SpanSetup();
  private readonly filler: Filler;
  /** Each row's runs, oldest first. */
  private readonly runs: Int32Array;
  private readonly runCounts: Int32Array;
  private pool: Float64Array = new Float64Array(0);
  private draws: readonly Draw[] = [];
  private currentDraw = -1;

  constructor(frame: Frame) {
    this.target = new Target(frame);
    this.filler = new Filler(this.target, this.setup);
    this.runs = new Int32Array(frame.height * ROW_RECORD);
    this.runCounts = new Int32Array(frame.height);
  }

  begin(pool: Float64Array, pass: Pass): void {
    this.pool = pool;
    this.draws = pass.draws;
    this.currentDraw = -1;
    this.filler.setPass(pass, false);
    this.runCounts.fill(0);
    this.isEmpty = true;
  }

  /** Tests and writes the depths of a triangle's spans, and adds its fragments to `counts`. */
  add(triangle: SpanSetup, draw: number, counts: Float64Array): void {
    const { a, b, c, spans, planes, endRow } = triangle;
    const { pool, runs, runCounts } = this;
    const { depth, width, height } = this.target;
    const z0 = pool[a + DEPTH];
    const toB = pool[b + DEPTH] - z0;
    const toC = pool[c + DEPTH] - z0;
    const zPerX = toB * planes[B_PER_X] + toC * planes[C_PER_X];
    const zPerY = toB * planes[B_PER_Y] + toC * planes[C_PER_Y];
    this.isEmpty = false;
    for (let y = triangle.firstRow; y < endRow; y++) {
      const row = (height - 1 - y) * width;
      const stop = row + spans[2 * y + 1];
      const zRow = z0 + zPerY * (y - planes[ORIGIN_Y]);
      let dx = spans[2 * y] - planes[ORIGIN_X];
      counts[MADE] += Math.max(0, spans[2 * y + 1] - spans[2 * y]);
      for (let at = row + spans[2 * y]; at < stop; at++, dx++) {
        const from = at;
        for (; at < stop; at++, dx++) {
          const z = Math.fround(zRow + zPerX * dx);
          if (!(z < depth[at])) break;
          depth[at] = z;
        }
        if (at === from) continue;
        counts[DRAWN] += at - from;
        if (runCounts[y] === RUNS_PER_ROW) this.shadeRow(y);
        const run = y * ROW_RECORD + runCounts[y]++ * RUN_RECORD;
        runs[run + START] = from - row;
        runs[run + END] = at - row;
        runs[run + A] = a;
        runs[run + B] = b;
        runs[run + C] = c;
        runs[run + DRAW] = draw;
      }
    }
  }

  shade(): void {
    for (let y = 0; y < this.target.height; y++) if (this.runCounts[y] > 0) this.shadeRow(y);
    this.isEmpty = true;
  }

  private shadeRow(y: number): void {
    const { runs } = this;
    const { width } = this.target;
    const oldest = y * ROW_RECORD;
    const newest = oldest + (this.runCounts[y] - 1) * RUN_RECORD;
    for (let start = 0, end = 0; start < width; start = end) {
      // The newest run at `start` shows, until it ends or a newer one begins.
      end = width;
      for (let run = newest; run >= oldest; run -= RUN_RECORD) {
        if (runs[run + END] <= start) continue;
        if (runs[run + START] > start) end = Math.min(end, runs[run + START]);
        else {
          end = Math.min(end, runs[run + END]);
          this.shadeSpan(run, y, start, end);
          break;
        }
      }
    }
    this.runCounts[y] = 0;
  }

  private shadeSpan(run: number, y: number, start: number, end: number): void {
    const { runs, setup, filler, pool } = this;
    if (runs[run + DRAW] !== this.currentDraw) {
      this.currentDraw = runs[run + DRAW];
      filler.setDraw(this.draws[this.currentDraw]);
    }
    setup.choose(pool, runs[run + A], runs[run + B], runs[run + C]);
    setup.setSpan(y, start, end);
    filler.fill(pool);
  }
}
