import { expect, test } from "vitest";
import { aheadOfNeed, eachAheadOfNeed, runAheadWith } from "../../../src/common/ahead-of-need.ts";
import { inOneStep } from "../../../src/common/picture.ts";
import { dragScale, Pace } from "../../../src/components/kit/stage/draft-size.ts";
import { range, valuesOf } from "../../../src/components/kit/state/fields.ts";

const PIXELS = 100_000;

function paceOf(milliseconds) {
  const pace = new Pace();
  pace.record(milliseconds, PIXELS);
  return pace;
}

test("the slower a view's pixels, the smaller its draft, down to a half", () => {
  const scales = [0.1, 0.5, 1, 2, 4, 400].map((time) => dragScale(paceOf(time), PIXELS, 1));
  expect(scales).toEqual([2, 1.4, 1, 0.7, 0.5, 0.5]);
});

test("a draft shrinks within two slow frames, however long it has been quick", () => {
  const pace = new Pace();
  for (const time of [...Array(50).fill(1), 3.5, 3.5]) pace.record(time, PIXELS);
  expect(dragScale(pace, PIXELS, 1, 1)).toBe(0.7);
});

test("views that move together share a budget", () => {
  expect([1, 2, 3, 5].map((views) => dragScale(paceOf(1.1), PIXELS, views))).toEqual([
    1, 0.7, 0.7, 0.5,
  ]);
});

test("near its budget, a draft keeps the size that it has", () => {
  for (const time of [1.2, 1.6]) {
    expect([1, 0.7].map((previous) => dragScale(paceOf(time), PIXELS, 1, previous))).toEqual([
      1, 0.7,
    ]);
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

test("of a slider's pictures only the first is urgent, and each is drawn once", () => {
  const [needs, drawn] = [[], []];
  runAheadWith(() => {});
  runAheadWith((_job, need) => needs.push(need));
  const values = valuesOf(range(0.2, 0, 0.3, 0.1));
  const pictureOf = eachAheadOfNeed(values, function* (value) {
    yield;
    drawn.push(value);
    return `at ${value}`;
  });
  expect(values).toEqual([0.2, 0, 0.1, 0.3]);
  expect(needs).toEqual(["missing", "spare", "spare", "spare"]);
  expect([0.3, 0.3, 7].map(pictureOf)).toEqual(["at 0.3", "at 0.3", "at 7"]);
  expect(drawn).toEqual([0.3, 7]);
});

test("a pair of sliders finds its picture by their values", () => {
  const pictureOf = eachAheadOfNeed([[1, 2]], (pair) => inOneStep(() => ({ pair })));
  expect(pictureOf([1, 2])).toBe(pictureOf([1, 2]));
  expect(pictureOf([2, 1])).toEqual({ pair: [2, 1] });
});
