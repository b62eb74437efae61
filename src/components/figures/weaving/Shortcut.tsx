import {
  Choice,
  Controls,
  choice,
  defineFigure,
  eachAheadOfNeed,
  PixelGrid,
  Readout,
  Row,
  Swatch,
  whole,
} from "../../kit/index.ts";
import { COPIED, drawWithShortcut, MIXED } from "./parts/shortcut.ts";

/** Three weights, times red, green and blue. */
const PRODUCTS = 9;

const drawn = eachAheadOfNeed(["gouraud", "flat", "unlit"] as const, drawWithShortcut);

export default defineFigure(
  {
    id: "copy-or-mix",
    state: { shading: choice("gouraud", { unlit: "unlit", flat: "flat", gouraud: "Gouraud" }) },
  },
  ({ state: { shading }, fields }) => {
    const { picture, map, copied, mixed } = drawn(shading);
    return (
      <>
        <Row keep>
          <PixelGrid title="The picture" image={picture} label="A weave, drawn with the shortcut" />
          <PixelGrid title="Copied or mixed" image={map} label="Which pixels took the shortcut" />
        </Row>
        <Controls>
          <Choice field={fields.shading} label="Shading" />
        </Controls>
        <Readout lines={2}>
          <Swatch color={COPIED} /> {whole(copied)} fragments copy their colour, and{" "}
          <Swatch color={MIXED} /> {whole(mixed)} mix it. That saves {whole(PRODUCTS * copied)} of
          the {whole(PRODUCTS * (copied + mixed))} multiplications spent on colour.
        </Readout>
      </>
    );
  },
);
