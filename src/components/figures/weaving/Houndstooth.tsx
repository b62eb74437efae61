import { frontEdgesOver } from "../../../common/models/studio.ts";
import { inOneStep } from "../../../common/picture.ts";
import { triangleCount } from "../../../pipeline/geometry/assembly.ts";
import {
  aheadOfNeed,
  CameraView,
  Controls,
  defineFigure,
  Readout,
  Row,
  range,
  Slider,
  Toggle,
  toggle,
  whole,
} from "../../kit/index.ts";
import { FromAfar } from "./parts/FromAfar.tsx";
import { ASPECT, approach, houndstooth } from "./parts/houndstooth.ts";

const theCloth = aheadOfNeed(inOneStep(houndstooth));

export default defineFigure(
  { id: "houndstooth", wide: true, state: { closer: range(0, 0, 100, 1), edges: toggle(false) } },
  ({ state: { closer, edges }, fields }) => {
    const cloth = theCloth();
    const scene = approach(edges ? [cloth, frontEdgesOver(cloth)] : [cloth], closer / 100);
    return (
      <>
        <Row>
          <FromAfar
            title="From afar"
            label="A blue and cream cloth with jagged checks"
            cloth={cloth}
            across={5}
            down={4}
          />
          <CameraView
            title="Close to"
            scene={scene}
            aspect={ASPECT}
            pixels={400}
            label="Its strips, going over and under"
          />
        </Row>
        <Controls>
          <Slider field={fields.closer} label="Come closer" unit="%" />
          <Toggle field={fields.edges} label="Triangles" />
        </Controls>
        <Readout unseen>
          A cloth of {whole(triangleCount(cloth.mesh))} triangles, {closer}% of the way to a
          close-up{edges && ", with their edges drawn"}.
        </Readout>
      </>
    );
  },
);
