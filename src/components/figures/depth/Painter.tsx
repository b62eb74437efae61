import { render } from "../../../pipeline/render.ts";
import {
  currentStep,
  defineFigure,
  Frustum,
  index,
  Line,
  orbit,
  PixelGrid,
  plain,
  Row,
  SpaceView,
  Stepper,
  Swatch,
  useFrame,
  useRedraw,
} from "../../kit/index.ts";
import { LANDSCAPE, PAINTING_ORDER } from "./parts/landscape.ts";

export default defineFigure(
  { id: "paper-landscape", wide: true, state: { step: index(4), orbit: orbit(42, 16) } },
  ({ state, fields }) => {
    const step = currentStep(state.step, PAINTING_ORDER.length);
    const faces = PAINTING_ORDER.map(({ face }) => face);
    const objects = faces.slice(0, step + 1);
    const { face, distance } = PAINTING_ORDER[step];
    const frame = useFrame(480, 360);
    useRedraw(() => render({ ...LANDSCAPE, objects }, frame, { renderer: "painter" }), [step]);
    return (
      <>
        <Row keep>
          <SpaceView
            title="From outside"
            label="Six cut-outs, one behind another"
            orbit={fields.orbit}
            center={[0, 0, -5.45]}
            radius={3.95}
            objects={objects}
            settings={{ shading: "unlit" }}
          >
            <Frustum camera={LANDSCAPE.camera} />
            {objects.map(({ name, corners }) => (
              <Line
                key={name}
                points={corners}
                closed
                term="discarded"
                weight="hair"
                behind="hidden"
              />
            ))}
            {faces.slice(step + 1).map(({ name, corners }) => (
              <Line key={name} points={corners} closed dashed term="discarded" weight="hair" />
            ))}
            <Line points={face.corners} closed term="picked" behind="shown" />
          </SpaceView>
          <PixelGrid title="The picture" label="The cut-outs painted so far" image={frame} />
        </Row>
        <table class="data" style={{ maxWidth: "34em", marginInline: "auto" }}>
          <tbody>
            <tr>
              <th scope="row">Face</th>
              {faces.map(({ name, material }) => (
                <td key={name} class={name === face.name ? "term term-picked" : undefined}>
                  <Swatch color={material.color} /> {name}
                </td>
              ))}
            </tr>
            <tr>
              <th scope="row">
                <i class="term term-z">d</i>
              </th>
              {PAINTING_ORDER.map((entry) => (
                <td key={entry.face.name}>{plain(entry.distance)}</td>
              ))}
            </tr>
          </tbody>
        </table>
        <Stepper field={fields.step} count={faces.length} label="Face" stepsPerSecond={1}>
          {step === 0
            ? `The ${face.name} is farthest, at ${plain(distance)}, so it is painted first.`
            : `The ${face.name}, at ${plain(distance)}, is the farthest face left. It is painted over whatever is there.`}
        </Stepper>
      </>
    );
  },
);
