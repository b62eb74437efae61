import { useMemo } from "preact/hooks";
import { DAYLIGHT, edgesOver, ghostOf, withDarkInside } from "../../../common/models/studio.ts";
import { clipPlanes } from "../../../pipeline/geometry/clip.ts";
import { type Slice, sliceMesh } from "../../../pipeline/geometry/slice.ts";
import { multiply } from "../../../pipeline/math/matrix.ts";
import { mix } from "../../../pipeline/math/vector.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import {
  CameraView,
  Controls,
  counted,
  defineFigure,
  Frustum,
  InSpace,
  Lines,
  orbit,
  Readout,
  Row,
  range,
  rehearse,
  Slider,
  SpaceView,
  Tinted,
  useSteps,
  whole,
} from "../../kit/index.ts";
import { shotOf } from "./model/shot.ts";
import { type Subject, useSubject } from "./model/subject.ts";

const [NEAR_PLANE] = clipPlanes();

function slicesAt(subject: Subject, near: number): Slice[] {
  const { scene, worldFromModel } = shotOf(subject, { near });
  const { clipFromView, viewFromWorld } = scene.camera;
  const clipFromModel = multiply(clipFromView, viewFromWorld, worldFromModel);
  return scene.objects.map(({ mesh }) => sliceMesh(mesh, clipFromModel, NEAR_PLANE));
}

function opened({ objects, ...scene }: Scene): Scene {
  return { ...scene, objects: [...objects.flatMap(withDarkInside), ...objects.map(edgesOver)] };
}

export default defineFigure(
  { id: "near-plane", wide: true, state: { near: range(3.56, 2, 5.5), orbit: orbit(58, 20) } },
  ({ state: { near }, fields }) => {
    const subject = useSubject();
    const { scene, worldFromModel, eye, target } = shotOf(subject, { near });
    const { camera, objects } = scene;
    const slices = useMemo(() => slicesAt(subject, near), [subject, near]);
    // Or the first drag would wait on the compiler, as each new kind of cut came up.
    useSteps(function* () {
      for (const trial of [2.4, 3, 3.4, 3.8, 4.2, 5]) {
        yield;
        slicesAt(subject, trial);
        rehearse({
          scene: opened(shotOf(subject, { near: trial }).scene),
          settings: { shading: "gouraud" },
        });
      }
    }, []);
    const total = (count: (slice: Slice) => number): number =>
      slices.reduce((sum, slice) => sum + count(slice), 0);
    const cut = (
      <InSpace matrix={worldFromModel}>
        <Lines
          segments={slices.flatMap(({ newEdges }) => newEdges)}
          term="new"
          weight="bold"
          behind="shown"
        />
      </InSpace>
    );
    return (
      <>
        <Row shares={[3, 2]}>
          <SpaceView
            title="From outside"
            label={`The camera's near plane passing through ${subject.name}`}
            orbit={fields.orbit}
            center={mix(eye, target, 0.8)}
            radius={2.05}
            aspect={2}
            pixels={400}
            objects={[
              ...objects.flatMap((object, i) =>
                withDarkInside({ ...object, mesh: slices[i].kept }),
              ),
              ...objects.map((object, i) => ghostOf({ ...object, mesh: slices[i].discarded })),
            ]}
            lighting={DAYLIGHT}
          >
            <Frustum camera={camera} named />
            {cut}
          </SpaceView>
          <CameraView
            title="What the camera sees"
            scene={opened(scene)}
            label="What is left of it in the camera's picture"
          >
            {cut}
          </CameraView>
        </Row>
        <Controls>
          <Slider field={fields.near} label="Distance to the near plane" term="camera" />
        </Controls>
        <Readout>
          The near plane leaves{" "}
          <Tinted term="kept">
            {counted(
              total((slice) => slice.facesKept),
              objects.every(({ mesh }) => mesh.topology === "triangles") ? "triangle" : "face",
            )}{" "}
            whole
          </Tinted>
          , <Tinted term="new">cuts {whole(total((slice) => slice.facesCut))}</Tinted> and{" "}
          <Tinted term="discarded">discards {whole(total((slice) => slice.facesDiscarded))}</Tinted>
          .
          {total((slice) => slice.facesKept + slice.facesCut) === 0 &&
            " The whole model is too near, so the picture is empty."}
        </Readout>
      </>
    );
  },
);
