import { expect, test } from "vitest";
import { aheadOfNeed } from "../../../src/common/ahead-of-need.ts";
import { dragScale, Pace } from "../../../src/components/kit/stage/draft-size.ts";

const PIXELS = 100_000;

function paceOf(milliseconds) {
  const pace = new Pace();
  pace.record(milliseconds, PIXELS);
  return pace;
}

test("the slower a view's pixels, the smaller its draft, down to a half", () => {
  const scales = [0.1, 0.5, 1, 2, 4, 400].map((time) => dragScale(paceOf(time), PIXELS));
  expect(scales).toEqual([2, 1.4, 1, 0.7, 0.5, 0.5]);
});

test("near its budget, a draft keeps the size that it has", () => {
  for (const time of [1.2, 1.6]) {
    expect([1, 0.7].map((previous) => dragScale(paceOf(time), PIXELS, previous))).toEqual([1, 0.7]);
  }
});

test("a value that is needed before its turn is worked out at once, and only once", () => {
  let steps = 0;
  const value = aheadOfNeed(
    (function* () {
      while (++steps < 3) yield;
      return { steps };
    })(),
  );
  expect(steps).toBe(0);
  expect(value()).toEqual({ steps: 3 });
  expect(value()).toBe(value());
});
