import type { JSX } from "preact";
import { ghostOf } from "../../../common/models/studio.ts";
import { IDENTITY, transformPoint } from "../../../pipeline/math/matrix.ts";
import { scale } from "../../../pipeline/math/vector.ts";
import { nearestCorner } from "../../../pipeline/mistakes/barycentric.ts";
import { render } from "../../../pipeline/render.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import { vec3At, vertexCount } from "../../../pipeline/scene/mesh.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import {
  CameraView,
  Choice,
  Controls,
  choice,
  defineFigure,
  PixelGrid,
  Readout,
  Row,
  useEach,
  useFrame,
} from "../../kit/index.ts";
import { useStage } from "../../kit/stage/stage.ts";
import { BALLOONS, PICTURE } from "./balloons.ts";
import { drawBalloonsBy, frontTriangles } from "./behind-a-pixel.ts";
import { Blob } from "./marks.tsx";

/** Greys that part the sky and the two ridges from the white balloons. */
const BLANKS = [
  [0.89, 0.89, 0.9],
  [0.81, 0.81, 0.83],
  [0.72, 0.72, 0.75],
] as const;

const BARE: Scene = {
  ...BALLOONS,
  objects: [
    ...BALLOONS.objects.map((object, i) => ({
      ...object,
      mesh: { ...object.mesh, colors: undefined },
      material: { color: BLANKS[i] ?? ([1, 1, 1] as const) },
    })),
    ...BALLOONS.objects.map((object) => {
      const edges = ghostOf(object);
      return {
        ...edges,
        material: { color: [0.3, 0.3, 0.35] as const, opacity: 0.7 },
        state: { ...edges.state, depthOffset: -0.004, cull: "back" as const },
      };
    }),
  ],
};

function VertexColors(): JSX.Element {
  const radius = useStage().width / 80;
  return (
    <>
      {BALLOONS.objects.flatMap(({ mesh, worldFromModel = IDENTITY }, object) =>
        Array.from({ length: vertexCount(mesh) }, (_, i) => {
          const [red, green, blue] = mesh.colors?.subarray(4 * i) ?? [];
          // A little towards the eye, so that its own triangles do not hide it.
          const at = scale(transformPoint(worldFromModel, vec3At(mesh.positions, i)), 0.995);
          return <Blob key={`${object} ${i}`} at={at} color={[red, green, blue]} radius={radius} />;
        }),
      )}
    </>
  );
}

// One element for every render, so that the picture is not drawn again.
const VERTICES = (
  <CameraView
    title="What the model holds"
    label="The triangles of a scene of balloons, with a dot of colour on each vertex"
    scene={BARE}
    settings={{ shading: "unlit" }}
  >
    <VertexColors />
  </CameraView>
);

export default defineFigure(
  {
    id: "nearest-or-mixed",
    wide: true,
    state: {
      rule: choice("nearest", { nearest: "its nearest corner", mixed: "a mix of all three" }),
    },
  },
  ({ state: { rule }, fields }) => {
    const blank = useFrame(PICTURE.width, PICTURE.height);
    const picture = useEach(["nearest", "mixed"], rule, function* (by) {
      const frame = createFrame(PICTURE.width, PICTURE.height);
      if (by === "mixed") render(BALLOONS, frame);
      else yield* drawBalloonsBy(nearestCorner, frame, frontTriangles());
      return frame;
    });
    return (
      <>
        <Row keep>
          {VERTICES}
          <PixelGrid
            title="The pixels"
            image={picture ?? blank}
            label="Two balloons over hills at dusk"
          />
        </Row>
        <Controls>
          <Choice field={fields.rule} label="Each pixel takes" />
        </Controls>
        <Readout unseen>
          {rule === "mixed"
            ? "The colours run smoothly from vertex to vertex, and the triangles do not show."
            : "Each vertex spreads into a patch of flat colour, like a tile in a mosaic."}
        </Readout>
      </>
    );
  },
);
