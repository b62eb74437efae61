import type { RenderCounts } from "../../../pipeline/render.ts";
import { createFrame, type Frame } from "../../../pipeline/scene/frame.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
import { countDepthWrites } from "../../../pipeline/trace/depth-writes.ts";
import { OVERDRAW_COLORS, overdrawImage } from "../../../pipeline/trace/profile.ts";
import {
  Choice,
  Controls,
  CountLegend,
  choice,
  defineFigure,
  eachAheadOfNeed,
  fixed,
  PixelGrid,
  Readout,
  Row,
  whole,
} from "../../kit/index.ts";
import { FLOCK_SIZE, flockScene } from "./parts/flock.ts";
import { LIT } from "./parts/pond.ts";

interface Overdraw {
  readonly frame: Frame;
  readonly heat: Image;
  readonly counts: RenderCounts;
  readonly covered: number;
}

function* overdrawOf(order: Parameters<typeof flockScene>[0]): Generator<void, Overdraw> {
  const frame = createFrame(...FLOCK_SIZE);
  const { writes, counts } = countDepthWrites(flockScene(order), frame, LIT);
  yield;
  const covered = writes.reduce((sum, count) => sum + Math.min(count, 1), 0);
  return { frame, heat: overdrawImage(writes, ...FLOCK_SIZE), counts, covered };
}

const drawn = eachAheadOfNeed(["far", "shuffled", "near"] as const, overdrawOf);

export default defineFigure(
  {
    id: "flock-overdraw",
    wide: true,
    state: {
      order: choice("far", { far: "far to near", shuffled: "shuffled", near: "near to far" }),
    },
  },
  ({ state: { order }, fields }) => {
    const { frame, heat, counts, covered } = drawn(order);
    return (
      <>
        <Row keep>
          <PixelGrid title="The picture" image={frame} label="A crowd of ducks" />
          <PixelGrid
            title="Times shaded"
            image={heat}
            label="How many fragments pass in each pixel"
          />
        </Row>
        <CountLegend name="Times shaded" colors={OVERDRAW_COLORS} />
        <Controls>
          <Choice field={fields.order} label="Order of the objects" />
        </Controls>
        <Readout>
          Of {whole(counts.fragments)} fragments, {whole(counts.fragmentsDrawn)} pass and are
          shaded: {fixed(counts.fragmentsDrawn / covered)} for each pixel that is covered.
        </Readout>
      </>
    );
  },
);
