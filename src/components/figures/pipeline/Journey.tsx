import { useMemo } from "preact/hooks";
import { BACKDROP, DAYLIGHT, translucent } from "../../../common/models/studio.ts";
import { BLEND_OVER } from "../../../pipeline/fragment/blend.ts";
import { IDENTITY, inverse, multiply } from "../../../pipeline/math/matrix.ts";
import { lerp, radians } from "../../../pipeline/math/scalar.ts";
import { rotationX, rotationY, scaling, translation } from "../../../pipeline/math/transforms.ts";
import { xyz } from "../../../pipeline/math/vector.ts";
import { totalOf } from "../../../pipeline/scene/faces.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import { vertexCount } from "../../../pipeline/scene/mesh.ts";
import type { SceneObject } from "../../../pipeline/scene/scene.ts";
import { square } from "../../../pipeline/scene/shapes.ts";
import { allFragments, type ShadedFragment } from "../../../pipeline/trace/all-fragments.ts";
import { renderTraced } from "../../../pipeline/trace/render-traced.ts";
import type { VertexTrace } from "../../../pipeline/trace/vertex-trace.ts";
import {
  Controls,
  Dot,
  defineFigure,
  Fade,
  Frustum,
  InSpace,
  NumberBox,
  orbit,
  PixelGrid,
  pick,
  Readout,
  Row,
  range,
  rehearse,
  Secondary,
  Slider,
  type SpaceTap,
  SpaceView,
  tappedVertex,
  tuple,
  useFrame,
  useSteps,
  VertexTable,
  whole,
} from "../../kit/index.ts";
import { SpaceMarks } from "./journey/SpaceMarks.tsx";
import { progressFrom, STOP, STOP_NAMES, showing, shownAt } from "./journey/stops.ts";
import { flattened, tilesOf } from "./journey/tiles.ts";

import { PER_PIXEL_LIGHT, PICTURE, shotOf } from "./model/shot.ts";
import { useSubject, vertexOf } from "./model/subject.ts";

const SCREEN = square();
const NO_FRAGMENTS: readonly ShadedFragment[] = [];

function describe(stop: number, fragments: number): string {
  const { width, height } = PICTURE;
  return [
    "Model space: the numbers in the file, measured from the model's own origin.",
    "World space: the model matrix has put the model in its place, and the camera stands beside it.",
    "View space: the view matrix has moved everything, so that the eye is at the origin and looks down −z.",
    "Clip space: the projection matrix has stretched the frustum, remapped z to grow with distance, and copied each distance into w.",
    "Normalized device coordinates: dividing by w has shrunk the far end most, and the frustum is a cube.",
    `Window space: the cube is stretched to ${width} by ${height} pixels, and z is a depth from 0 to 1.`,
    `Fragments: the triangles have broken into ${whole(fragments)} pixel-sized pieces, each with a colour and a depth.`,
    "Pixels: in each square only the nearest fragment is left, or else the background.",
  ][stop];
}

export default defineFigure(
  {
    id: "journey",
    wide: true,
    state: { stage: range(STOP.view, 0, STOP.pixels), vertex: pick(), orbit: orbit(56, 18) },
  },
  ({ state, fields }) => {
    const { stage } = state;
    const stop = Math.round(stage);
    const subject = useSubject();
    const shot = useMemo(() => shotOf(subject), [subject]);
    const shown = useMemo(() => showing(subject, shot), [shot]);
    const { scene } = shot;

    const frame = useFrame(PICTURE.width, PICTURE.height);
    const vertex = vertexOf(subject, state.vertex);
    const { source } = subject.objects[vertex.object].mesh;
    const trace = useMemo(
      () => renderTraced(scene, frame, PER_PIXEL_LIGHT, { vertex }).vertex as VertexTrace,
      [scene, vertex.number],
    );

    const pickAt = (tap: SpaceTap): void => fields.vertex.set(tappedVertex(tap) ?? vertex.number);

    const broken = progressFrom(STOP.window, stage);
    const flatness = progressFrom(STOP.fragments, stage);
    const fragments =
      useSteps(
        () => allFragments(scene, createFrame(frame.width, frame.height), PER_PIXEL_LIGHT),
        [scene],
      ) ?? NO_FRAGMENTS;
    const tileMesh = useMemo(() => tilesOf(fragments), [fragments]);
    const worldFromWindow = multiply(
      inverse(shown.shownFromWorld[STOP.window]) ?? IDENTITY,
      shown.shownFromSpace[STOP.window],
    );
    const tiles: SceneObject = {
      mesh: useMemo(
        () => tileMesh(lerp(0.86 * broken, 1, flatness ** 4), flatness),
        [tileMesh, broken, flatness],
      ),
      worldFromModel: worldFromWindow,
      state: { shading: "unlit" },
    };
    // Or the slider would catch where the first tiles appear.
    useSteps(
      function* () {
        const trial = tilesOf(fragments);
        const fading = scene.objects.map((object) => translucent(object, 0.5));
        for (const size of fragments.length > 0 ? [0.4, 0.8] : []) {
          yield;
          const objects = [{ ...tiles, mesh: trial(size, 0) }, ...fading];
          rehearse({ scene: { ...scene, objects }, settings: { shading: "gouraud" } }, 160);
        }
      },
      [fragments],
    );
    const background: SceneObject = {
      mesh: SCREEN,
      worldFromModel: multiply(
        worldFromWindow,
        scaling([frame.width / 2, frame.height / 2, 1]),
        translation([1, 1, flattened(1, flatness)]),
      ),
      material: { color: xyz(BACKDROP), opacity: flatness },
      state: { shading: "unlit", blend: BLEND_OVER, depthWrite: false },
    };
    const triangles =
      broken === 0
        ? scene.objects
        : broken < 1
          ? scene.objects.map((o) => translucent(o, (1 - broken) ** 2))
          : [];
    const objects =
      broken === 0 ? triangles : [tiles, ...(flatness > 0 ? [background] : triangles)];

    // Tiles are hard to see edge-on, so the box turns towards the reader as they appear.
    const [yaw, pitch] = state.orbit.map(
      (angle) => radians(angle) * (0.4 * broken + 0.45 * flatness),
    );
    const zoom = 1 + 0.06 * broken + 0.39 * flatness;
    const facing = multiply(
      rotationY(yaw),
      rotationX(-pitch),
      scaling([zoom, zoom, zoom]),
      translation([0, 0, -0.575 * flatness]),
    );
    const warp = multiply(facing, shownAt(shown, stage));
    return (
      <>
        <Row shares={[2, 1]}>
          <SpaceView
            label={`${subject.name} in ${STOP_NAMES[stop]} space`}
            orbit={fields.orbit}
            radius={1.13}
            pixels={420}
            objects={objects}
            lighting={{ ...DAYLIGHT, twoSided: false }}
            warp={warp}
            onTap={(tap) => broken === 0 && pickAt(tap)}
          >
            <InSpace matrix={warp}>
              <Fade opacity={2 * (stage - 0.5) * (1 - progressFrom(STOP.fragments, stage) ** 0.25)}>
                <Frustum
                  camera={scene.camera}
                  eyeOpacity={1 - 3 * progressFrom(STOP.clip, stage)}
                />
              </Fade>
            </InSpace>
            <InSpace matrix={facing}>
              <SpaceMarks shownFromSpace={shown.shownFromSpace} stage={stage} />
            </InSpace>
            <InSpace matrix={warp}>
              <Fade opacity={1 - broken}>
                <Dot at={xyz(trace.world)} term="picked" radius={5.5} />
              </Fade>
            </InSpace>
          </SpaceView>
          <Secondary>
            <div class="vertex-picker">
              <NumberBox
                label="Vertex"
                term="picked"
                value={vertex.number}
                count={totalOf(subject.objects, vertexCount)}
                onChange={fields.vertex.set}
              />
              {source && <span class="aside"> from line {source.vertexLines[vertex.index]}</span>}
              <PixelGrid
                image={frame}
                onTap={(pixel) => pickAt({ scene, frame, settings: PER_PIXEL_LIGHT, pixel })}
                label="The finished picture, with the vertex marked"
              >
                {trace.snapped && <Dot at={trace.snapped} term="picked" />}
              </PixelGrid>
            </div>
            <VertexTable trace={trace} current={Math.min(stop, STOP.window)} />
          </Secondary>
        </Row>
        <Controls>
          <Slider
            field={fields.stage}
            label="Stage"
            format={() => STOP_NAMES[stop]}
            stops={STOP_NAMES}
          />
        </Controls>
        <Readout lines={2}>
          {describe(stop, fragments.length)}
          {trace.outside.length > 0 &&
            ` The vertex lies beyond the ${trace.outside.join(" and ")} of the frustum, so it is clipped.`}
          <span class="sr-only">
            {" "}
            Vertex {vertex.number} is at {tuple(trace.clip)} in clip space.
          </span>
        </Readout>
      </>
    );
  },
);
