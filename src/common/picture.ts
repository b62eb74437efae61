import type { Image } from "../pipeline/scene/image.ts";

/** An image, or if it is slow to draw, the steps that end in it. */
export type Picture = Image | Generator<void, Image>;

export function* stepsOf(picture: Picture): Generator<void, Image> {
  return "data" in picture ? picture : yield* picture;
}

export function finished(picture: Picture): Image {
  return resultOf(stepsOf(picture));
}

export function resultOf<T>(steps: Generator<void, T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

export function* inOneStep<T>(work: () => T): Generator<void, T> {
  yield;
  return work();
}

/** A frame's picture alone, so that its depths and working memory need not be kept. */
export function colorsOf({ width, height, data }: Image): Image {
  return { width, height, data };
}
