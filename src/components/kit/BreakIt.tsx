import type { ComponentChildren, JSX } from "preact";
import { colorsOf } from "../../common/picture.ts";
import type { Vec2 } from "../../pipeline/math/vector.ts";
import { createFrame, type Frame } from "../../pipeline/scene/frame.ts";
import { Choice } from "./controls/Choice.tsx";
import { Controls, Readout, Row } from "./layout.tsx";
import { PixelGrid } from "./stage/PixelGrid.tsx";
import { useFrame } from "./stage/use-frame.ts";
import type { ChoiceSpec, Field } from "./state/fields.ts";
import { useEach } from "./state/use-each.ts";

interface Props<T extends string> {
  field: Field<T, ChoiceSpec<T>>;
  /** What both pictures show, such as "A twill". */
  subject: string;
  /** Of both pictures, in pixels. */
  size: Vec2 | ((mistake: T) => Vec2);
  /** Every mistake is drawn in the background, before the reader asks for it. */
  draw(mistake: T, right: Frame, wrong: Frame): Generator<void, unknown>;
  /** In place of "Correct", "With the mistake" and "Mistake". */
  words?: readonly [right: string, wrong: string, choice: string];
  /** The symptom. */
  children: ComponentChildren;
}

/** The right picture beside a wrong one, and a switch for the mistake. */
export function BreakIt<T extends string>({
  field,
  subject,
  size,
  draw,
  words = ["Correct", "With the mistake", "Mistake"],
  children,
}: Props<T>): JSX.Element {
  const sizeFor = (mistake: T): Vec2 => (typeof size === "function" ? size(mistake) : size);
  const blank = useFrame(...sizeFor(field.spec.initial));
  const mistakes = Object.keys(field.spec.labels) as T[];
  const [right, wrong] = useEach(mistakes, field.value, function* (mistake) {
    const frames = [createFrame(...sizeFor(mistake)), createFrame(...sizeFor(mistake))] as const;
    yield* draw(mistake, ...frames);
    return frames.map(colorsOf);
  }) ?? [blank, blank];
  return (
    <>
      <Row keep>
        <PixelGrid title={words[0]} image={right} label={`${subject}, drawn correctly`} />
        <PixelGrid title={words[1]} image={wrong} label="The same, drawn with the mistake" />
      </Row>
      <Controls>
        <Choice field={field} label={words[2]} />
      </Controls>
      <Readout lines={2}>{children}</Readout>
    </>
  );
}
