import { IconButton } from "../../kit/controls/IconButton.tsx";
import { usePlaying } from "../../kit/controls/use-playing.ts";
import {
  Choice,
  Controls,
  choice,
  defineFigure,
  fixed,
  Label,
  plain,
  Readout,
  range,
  Slider,
  whole,
} from "../../kit/index.ts";
import { StageBox } from "../../kit/stage/StageBox.tsx";
import { usePlaneStage, useStageSize } from "../../kit/stage/stage.ts";
import { useDrag } from "../../kit/stage/use-drag.ts";
import { type Drawn, FIRST_SHOT, isSameShot, KNOTS_SIZE } from "./parts/knots-shot.ts";
import { useKnots } from "./parts/use-knots.ts";
import "./parts/scanline.css";

const DEGREES_PER_SECOND = 24;
const RENDERERS = { scanline: "scanline", zbuffer: "z-buffer" };

function describe({ shot, counts, milliseconds }: Drawn): string {
  const work =
    shot.renderer === "scanline"
      ? `The scan made ${whole(counts.fragments)} fragments, and all of them show.`
      : `The z-buffer tested ${whole(counts.fragments)} fragments, and shaded ${whole(counts.fragmentsDrawn)}.`;
  const time = milliseconds === undefined ? "" : ` in ${fixed(milliseconds, 0)} ms`;
  return `${whole(counts.triangles)} triangles${time}. ${work}`;
}

export default defineFigure(
  {
    id: "two-knots",
    state: {
      turn: range(FIRST_SHOT.turn, 0, 360, 0.1),
      zoom: range(FIRST_SHOT.zoom, 1, 8, 0.1),
      renderer: choice(FIRST_SHOT.renderer, RENDERERS),
    },
  },
  ({ state, fields }) => {
    const { turn, zoom, renderer } = state;
    const size = useStageSize(KNOTS_SIZE[0] / KNOTS_SIZE[1]);
    const stage = usePlaneStage(size, [-1, 1], [-1, 1]);
    const { drawn, failed } = useKnots(state);
    const isWaiting = !failed && !(drawn && isSameShot(drawn.shot, state));
    const at = (seconds: number, from: number): number =>
      fields.turn.spec.limit((from + seconds * DEGREES_PER_SECOND) % 360);
    const [spinning, setSpinning] = usePlaying({ ...fields.turn, at }, size.element);
    const turnBy = (degrees: number): void =>
      fields.turn.set((((turn + degrees) % 360) + 360) % 360);
    const input = useDrag(size.width, {
      start:
        () =>
        (_, [right]) =>
          turnBy((0.45 * right) / zoom),
      nudge: ([right]) => turnBy(5 * right),
    });
    const waiting = failed
      ? "The renderer could not be loaded. Reload the page to try again."
      : "The two knots are being built.";
    return (
      <>
        <StageBox
          kind="space"
          size={size}
          stage={stage}
          image={drawn?.image}
          input={input}
          title={`By ${RENDERERS[renderer]} · ${fixed(turn, 0)}° · ${plain(zoom)}×`}
          label="Two knots that pass through each other. Turn them with the left and right arrow keys."
        >
          {!drawn && !failed && (
            <Label at={[0, 0]} term="guide">
              Drawing…
            </Label>
          )}
        </StageBox>
        <div class="controls turntable">
          <IconButton
            icon={spinning ? "pause" : "play"}
            label={spinning ? "Pause" : "Play"}
            onClick={() => setSpinning(!spinning)}
          />
          <Slider field={fields.turn} label="Turn" format={(degrees) => `${fixed(degrees, 0)}°`} />
          <Slider field={fields.zoom} label="Zoom" unit="×" />
        </div>
        <Controls>
          <Choice field={fields.renderer} label="Drawn by" />
        </Controls>
        <div aria-busy={spinning} data-in-worker data-waiting={isWaiting || undefined}>
          <Readout lines={2}>{drawn && !failed ? describe(drawn) : waiting}</Readout>
        </div>
      </>
    );
  },
);
