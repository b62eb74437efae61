import type { Vec3 } from "../../../pipeline/math/vector.ts";
import { dividedEarly } from "../../../pipeline/mistakes/textures.ts";
import { type Mesh, vec3At } from "../../../pipeline/scene/mesh.ts";
import {
  Controls,
  defineFigure,
  FlatView,
  Lines,
  Readout,
  Row,
  range,
  Slider,
} from "../../kit/index.ts";
import { TILES } from "./parts/pictures.ts";
import { leaning, painted, SAMPLERS, sheet } from "./parts/scenes.ts";

const UNLIT = { shading: "unlit" } as const;

/** The edges that two triangles share. They travel each in opposite directions. */
function seamsOf({ positions, indices }: Mesh): [Vec3, Vec3][] {
  const edges = [...indices].map((from, i) => [from, indices[i % 3 === 2 ? i - 2 : i + 1]]);
  const travelled = new Set(edges.map(String));
  return edges
    .filter(([from, to]) => from < to && travelled.has(String([to, from])))
    .map(([from, to]) => [vec3At(positions, from), vec3At(positions, to)]);
}

export default defineFigure(
  {
    id: "tilting-floor",
    wide: true,
    state: { tilt: range(55, 0, 80, 1), cuts: range(1, 1, 8, 1) },
  },
  ({ state: { tilt, cuts }, fields }) => {
    const scene = leaning(painted(sheet([0, 2], [0, 2], cuts), TILES, SAMPLERS.bilinear), tilt);
    const divided = dividedEarly(scene);
    const seams = (
      <Lines
        segments={seamsOf(divided.objects[0].mesh)}
        term="picked"
        weight={cuts > 2 ? "hair" : "bold"}
      />
    );
    return (
      <>
        <Row keep>
          <FlatView
            title="Affine"
            scene={divided}
            settings={UNLIT}
            reach={[1, 1]}
            aspect={4 / 3}
            label="Tiles placed by the weights on the screen"
          >
            {seams}
          </FlatView>
          <FlatView
            title="Correct"
            scene={scene}
            settings={UNLIT}
            reach={[1, 1]}
            aspect={4 / 3}
            label="Tiles placed by corrected weights"
          >
            {seams}
          </FlatView>
        </Row>
        <Controls>
          <Slider field={fields.tilt} label="Tilt" unit="°" />
          <Slider
            field={fields.cuts}
            label="Triangles"
            format={(value) => String(2 * value * value)}
          />
        </Controls>
        <Readout unseen>
          {tilt === 0
            ? "Face on, the two pictures are the same."
            : `At ${tilt}°, affine tiles bend at each seam. Correct ones shrink steadily with distance.`}
        </Readout>
      </>
    );
  },
);
