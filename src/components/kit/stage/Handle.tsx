import type { JSX } from "preact";
import { tuple } from "../../../common/format.ts";
import { CORNER_TERMS, type Term, termClass } from "../../../common/terms.ts";
import { add, mapVector, modulate, subtract, type Vec2 } from "../../../pipeline/math/vector.ts";
import type { Field, PointSpec } from "../state/fields.ts";
import { useStage } from "./stage.ts";
import { useDrag } from "./use-drag.ts";

interface Props {
  field: Field<Vec2, PointSpec>;
  label: string;
  term?: Term;
  /** One letter, written on the handle. */
  letter?: string;
  /** How far an arrow key moves it. The field's step unless given. */
  keyStep?: number;
}

/** A point that the reader drags, or moves with the arrow keys. */
export function Handle({ field, label, term = "picked", letter, keyStep }: Props): JSX.Element {
  const { toScreen, fromScreen, width } = useStage();
  const center = toScreen(field.value);
  if (!fromScreen || !center) throw new Error("A Handle must be inside a Diagram or a PixelGrid.");
  const handlers = useDrag(width, {
    // Following the movement, not the pointer, keeps the offset at which the handle was grabbed.
    start: () => (_, moved) => field.set(fromScreen(add(center, moved))),
    nudge: (step) => {
      // An arrow moves it that way on the screen, even along an axis that runs backwards.
      const signs = mapVector(subtract(fromScreen([1, -1]), fromScreen([0, 0])), Math.sign);
      const sizes: Vec2 = [keyStep ?? field.spec.x.step, keyStep ?? field.spec.y.step];
      field.set(add(field.value, modulate(modulate(step, signs), sizes)));
    },
  });
  const [cx, cy] = center.map((value) => value.toFixed(1));
  return (
    <g
      class={`handle ${termClass(term)}`}
      role="slider"
      tabindex={0}
      aria-label={`${label}. Move it with the arrow keys.`}
      aria-valuemin={field.spec.x.min}
      aria-valuemax={field.spec.x.max}
      aria-valuenow={field.value[0]}
      aria-valuetext={tuple(field.value)}
      // Only here, so that a swipe anywhere else still scrolls the page.
      onTouchStart={(event) => event.preventDefault()}
      {...handlers}
    >
      <circle class="handle-reach" cx={cx} cy={cy} r={22} />
      <circle class="handle-halo" cx={cx} cy={cy} r={letter ? 16 : 13} />
      <circle class="handle-core" cx={cx} cy={cy} r={letter ? 10.5 : 6.5} />
      {letter && (
        <text x={cx} y={cy}>
          {letter}
        </text>
      )}
    </g>
  );
}

/** A triangle's three corners, from the fields `a`, `b` and `c`. */
export function CornerHandles({
  fields,
}: {
  fields: Record<"a" | "b" | "c", Props["field"]>;
}): JSX.Element {
  return (
    <>
      {CORNER_TERMS.map((term) => (
        <Handle
          key={term}
          field={fields[term]}
          term={term}
          letter={term.toUpperCase()}
          label={`Corner ${term.toUpperCase()}`}
        />
      ))}
    </>
  );
}
