import { useMemo } from "preact/hooks";
import { DAYLIGHT, translucent } from "../../../common/models/studio.ts";
import { colorsOf } from "../../../common/picture.ts";
import { translation } from "../../../pipeline/math/transforms.ts";
import { NO_CLIPPING } from "../../../pipeline/mistakes/missing-steps.ts";
import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
import {
  Controls,
  Dot,
  defineFigure,
  eachAheadOfNeed,
  Frustum,
  fixed,
  Label,
  orbit,
  PixelGrid,
  Readout,
  Row,
  range,
  Secondary,
  Slider,
  SpaceView,
  Toggle,
  toggle,
  useFrame,
  valuesOf,
} from "../../kit/index.ts";
import { rugRemains } from "./rug-remains.ts";
import { levelCamera, RUG, rugScene } from "./scenes.ts";

/** A little below the rug, so that what is kept of it lies on top. */
const FAINT_RUG = translucent({ ...RUG, worldFromModel: translation([0, -0.02, 0]) }, 0.2);

const WALK = range(1, -2.5, 1.5, 0.05);
const SIZE = [80, 60] as const;
const GOURAUD = { shading: "gouraud" } as const;

const unclipped = eachAheadOfNeed(valuesOf(WALK), function* (walk): Generator<void, Image> {
  const scene = rugScene(-walk);
  const frame = createFrame(...SIZE);
  // The duck never nears a plane, so the slow renderer is needed only for the rug.
  render({ ...scene, objects: scene.objects.filter((object) => object !== RUG) }, frame, GOURAUD);
  yield* readableSteps({ ...scene, objects: [RUG] }, frame, { clear: false }, NO_CLIPPING);
  return colorsOf(frame);
});

export default defineFigure(
  {
    id: "rug-walk",
    wide: true,
    state: { walk: WALK, clip: toggle(false), orbit: orbit(68, 24) },
  },
  ({ state: { walk, clip }, fields }) => {
    const scene = rugScene(-walk);
    const [duck] = scene.objects;
    const frame = useFrame(...SIZE);
    useMemo(() => clip && render(scene, frame, GOURAUD), [walk, clip]);
    const where =
      walk === 0 ? "level with" : `${fixed(Math.abs(walk))} ${walk < 0 ? "in front of" : "behind"}`;
    return (
      <>
        <Row shares={[3, 2]}>
          <Secondary>
            <SpaceView
              title="From outside"
              label="A camera walking along a rug towards the duck"
              orbit={fields.orbit}
              center={[0, 0.4, -1.25]}
              radius={2.15}
              aspect={2}
              objects={clip ? [duck, ...rugRemains(scene.camera), FAINT_RUG] : scene.objects}
              lighting={DAYLIGHT}
            >
              <Frustum camera={levelCamera([0, 1, -walk], 50, 0.5, 1.2)} />
              <Label at={[0, 1, -walk]} offset={[-8, 14]} anchor="end" term="camera">
                eye
              </Label>
              <Dot at={[-1.2, 0, 0]} term="picked" />
              <Dot at={[1.2, 0, 0]} term="picked" />
            </SpaceView>
          </Secondary>
          <PixelGrid
            title="What the camera draws"
            image={clip ? frame : unclipped(walk)}
            label="The duck and the rug"
          />
        </Row>
        <Controls>
          <Slider field={fields.walk} label="Walk forward" term="camera" />
          <Toggle field={fields.clip} label="Clip" />
        </Controls>
        <Readout lines={2}>
          The two marked corners are {where} the eye.{" "}
          {clip
            ? "Only the part in view is kept, and it stays on the floor."
            : walk < 0
              ? "All is well."
              : walk === 0
                ? "Their w is 0, the divide has no answer, and the rug vanishes."
                : "The rug has left the floor and hangs in the sky."}
        </Readout>
      </>
    );
  },
);
