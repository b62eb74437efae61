import { render } from "../../../pipeline/render.ts";
import {
  Controls,
  defineFigure,
  Num,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  useFrame,
  useRedraw,
} from "../../kit/index.ts";
import { BLENDED, laneScene, meanAlpha, tested } from "./parts/fence.ts";
import { LIT } from "./parts/props.ts";

function outcome(reference: number): string {
  if (reference === 1) return "No alpha is greater than 1, so the whole fence is gone.";
  return meanAlpha() > reference
    ? "That passes, so the far end is a solid wall."
    : "That fails, so only the posts are left.";
}

export default defineFigure(
  { id: "fence-far-away", wide: true, state: { reference: range(0.5, 0, 1, 0.05) } },
  ({ state: { reference }, fields }) => {
    const [cut, blended] = [useFrame(300, 200), useFrame(300, 200)];
    useRedraw(() => render(laneScene(BLENDED), blended, LIT), []);
    render(laneScene(tested(reference)), cut, LIT);
    return (
      <>
        <Row keep>
          <PixelGrid title="Tested" label="A long fence, alpha tested" image={cut} />
          <PixelGrid title="Blended" label="The same fence, blended" image={blended} />
        </Row>
        <Controls>
          <Slider field={fields.reference} label="Reference" term="w" />
        </Controls>
        <Readout>
          Far away, every fragment's alpha is near <Num value={meanAlpha()} term="w" />.{" "}
          {outcome(reference)}
        </Readout>
      </>
    );
  },
);
