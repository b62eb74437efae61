import type { ComponentChildren, JSX } from "preact";
import type { Image } from "../../pipeline/scene/image.ts";
import { Choice } from "./controls/Choice.tsx";
import { Controls, Readout, Row } from "./layout.tsx";
import { PixelGrid } from "./stage/PixelGrid.tsx";
import type { ChoiceSpec, Field } from "./state/fields.ts";

interface Props<T extends string> {
  field: Field<T, ChoiceSpec<T>>;
  /** What both pictures show, such as "A twill". */
  subject: string;
  right: Image;
  wrong: Image;
  /** In place of "Correct", "With the mistake" and "Mistake". */
  words?: readonly [right: string, wrong: string, choice: string];
  /** The symptom. */
  children: ComponentChildren;
}

/** The right picture beside a wrong one, and a switch for the mistake. */
export function BreakIt<T extends string>({
  field,
  subject,
  right,
  wrong,
  words = ["Correct", "With the mistake", "Mistake"],
  children,
}: Props<T>): JSX.Element {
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
