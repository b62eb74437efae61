// The tuned twin of `blend`.
import { BLEND_OVER, type Blend, type BlendFactor } from "../blend.ts";
import { batch } from "./batch.ts";

const CHANNEL_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) => byte / 255);

/** Every factor is a sum of 1 and these, each taken once, negated, or left out. */
const OPERANDS = ["src-alpha", "dst-alpha", "src-color", "dst-color"] as const;
const TERMS = 1 + OPERANDS.length;

export function isOver({ color, alpha }: Blend): boolean {
  return [0, 1].every(
    (side) => color[side] === BLEND_OVER.color[side] && alpha[side] === BLEND_OVER.alpha[side],
  );
}

/** One channel of "over", from the byte that is stored to the byte to store. `rest` is 1 − opacity. */
export function byteOver(source: number, opacity: number, rest: number, under: number): number {
  let clamped = source;
  if (source > 1) clamped = 1;
  else if (source < 0) clamped = 0;
  return ((clamped * opacity + CHANNEL_OF_BYTE[under] * rest) * 255 + 0.5) | 0;
}

export class Blender {
  /** The terms of the source's and the destination's factor for colour, then the same for alpha. */
  private readonly terms = new Float64Array(4 * TERMS);
  private equation: Blend | null = null;
  private isOver = false;

  bind(equation: Blend): void {
    if (equation === this.equation) return;
    this.equation = equation;
    this.isOver = isOver(equation);
    this.terms.set([...equation.color, ...equation.alpha].flatMap(termsOf));
  }

  /** Replaces each fragment's colour with its blend over its pixel. */
  blend(count: number, pixels: Int32Array): void {
    clampColors(count);
    if (this.isOver) blendOver(count, pixels);
    else this.blendByTerms(count, pixels);
  }

  private blendByTerms(count: number, pixels: Int32Array): void {
    const { colors, places } = batch;
    const { terms } = this;
    for (let i = 0; i < count; i++) {
      const pixel = pixels[places[i]];
      const sourceAlpha = colors[4 * i + 3];
      const destinationAlpha = CHANNEL_OF_BYTE[pixel >>> 24];
      for (let k = 0; k < 4; k++) {
        const source = colors[4 * i + k];
        const destination = CHANNEL_OF_BYTE[(pixel >> (8 * k)) & 255];
        let sum = 0;
        for (let side = 0, at = k < 3 ? 0 : 2 * TERMS; side < 2; side++, at += TERMS) {
          const ofAlphas = terms[at + 1] * sourceAlpha + terms[at + 2] * destinationAlpha;
          const ofColors = terms[at + 3] * source + terms[at + 4] * destination;
          sum += (side === 0 ? source : destination) * (terms[at] + ofAlphas + ofColors);
        }
        colors[4 * i + k] = sum;
      }
    }
  }
}

function blendOver(count: number, pixels: Int32Array): void {
  const { colors, places } = batch;
  const channels = CHANNEL_OF_BYTE;
  for (let i = 0, at = 0; i < count; i++, at += 4) {
    const pixel = pixels[places[i]];
    const alpha = colors[at + 3];
    const rest = 1 - alpha;
    colors[at] = colors[at] * alpha + channels[pixel & 255] * rest;
    colors[at + 1] = colors[at + 1] * alpha + channels[(pixel >> 8) & 255] * rest;
    colors[at + 2] = colors[at + 2] * alpha + channels[(pixel >> 16) & 255] * rest;
    colors[at + 3] = alpha + channels[pixel >>> 24] * rest;
  }
}

function termsOf(factor: BlendFactor): number[] {
  const fromOne = factor.startsWith("one");
  const sign = fromOne ? -1 : 1;
  return [fromOne ? 1 : 0, ...OPERANDS.map((operand) => (factor.endsWith(operand) ? sign : 0))];
}

function clampColors(count: number): void {
  const { colors } = batch;
  for (let at = 0; at < 4 * count; at++) {
    if (colors[at] < 0) colors[at] = 0;
    else if (colors[at] > 1) colors[at] = 1;
  }
}
