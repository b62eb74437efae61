import { useMemo } from "preact/hooks";
import { sceneOf } from "../../../common/models/staging.ts";
import {
  DAYLIGHT,
  frontEdgesOver,
  ghostOf,
  withDarkInside,
} from "../../../common/models/studio.ts";
import { inOneStep } from "../../../common/picture.ts";
import { faceCount } from "../../../pipeline/geometry/assembly.ts";
import type { SceneObject } from "../../../pipeline/scene/scene.ts";
import {
  CameraView,
  Controls,
  counted,
  defineFigure,
  eachAheadOfNeed,
  Frustum,
  orbit,
  Readout,
  Row,
  range,
  Secondary,
  Slider,
  SpaceView,
  Tinted,
  valuesOf,
} from "../../kit/index.ts";
import { CLOSE_DUCK, duckShot, START } from "./duck-shot.ts";

const FATES = [
  { key: "accepted", term: "kept", words: "kept whole" },
  { key: "cut", term: "new", words: "cut" },
  { key: "cutToNothing", term: "ink", words: "cut to nothing" },
  { key: "rejected", term: "discarded", words: "rejected whole" },
] as const;

/** A chip of the bar's colour, because the counts do not stand under their parts of it. */
const KEY = {
  display: "inline-block",
  width: "0.7em",
  height: "0.7em",
  marginRight: "0.4em",
  borderRadius: "0.2em",
  background: "currentColor",
};

const [NEAR, FAR] = [range(START.near, 1.8, 4.2, 0.05), range(START.far, 1.8, 4.2, 0.05)];

/** Those that one slider reaches from the start are made ahead. */
const shotAt = eachAheadOfNeed(
  [
    ...valuesOf(NEAR).map((near) => [near, START.far]),
    ...valuesOf(FAR)
      .slice(1)
      .map((far) => [START.near, far]),
  ],
  ([near, far]) => inOneStep(() => (near === far ? undefined : duckShot(near, far))),
);

export default defineFigure(
  {
    id: "clip-census",
    wide: true,
    state: {
      near: NEAR,
      far: FAR,
      orbit: orbit(62, 24),
    },
  },
  ({ state: { near, far }, fields }) => {
    const shot = useMemo(() => shotAt([near, far]), [near, far]);
    const census = shot?.census;
    const parts: SceneObject[] = census
      ? [
          { ...CLOSE_DUCK, mesh: census.whole },
          {
            ...CLOSE_DUCK,
            mesh: census.pieces,
            material: { color: [0.95, 0.3, 0.62] },
            state: { shading: "flat" },
          },
        ]
      : [];
    const solids = [...parts.flatMap(withDarkInside), ...parts.map(frontEdgesOver)];
    const { camera } = shot ?? duckShot(START.near, START.far);
    return (
      <>
        <Row shares={[3, 2]}>
          <SpaceView
            title="From outside"
            label="The duck, sliced by all six planes of a frustum"
            orbit={fields.orbit}
            center={[0, 0.8, 0.15]}
            radius={1.3}
            aspect={2}
            pixels={400}
            objects={[
              ...solids,
              ghostOf({ ...CLOSE_DUCK, mesh: census?.others ?? CLOSE_DUCK.mesh }),
            ]}
            lighting={DAYLIGHT}
          >
            {shot && <Frustum camera={camera} named />}
          </SpaceView>
          <Secondary>
            <CameraView
              title="What the camera sees"
              scene={sceneOf(solids, camera)}
              label="What is left of the duck"
            />
          </Secondary>
        </Row>
        <div>
          <div
            aria-hidden="true"
            style={{
              display: "flex",
              height: "0.7em",
              borderRadius: "0.35em",
              overflow: "hidden",
              background: "var(--panel)",
            }}
          >
            {FATES.map(({ key, term }) => (
              <span
                key={key}
                class={`term term-${term}`}
                style={{ flex: `${census?.[key] ?? 0} 0 0`, background: "currentColor" }}
              />
            ))}
          </div>
          <div
            style={{
              display: "grid",
              gridTemplateColumns: "repeat(auto-fit, minmax(10.5em, 1fr))",
              marginTop: "0.4em",
              textAlign: "center",
            }}
          >
            {FATES.map(({ key, term, words }) => (
              <Tinted key={key} term={term}>
                <span aria-hidden="true" style={KEY} />
                <span class="number">{census?.[key] ?? "–"}</span> {words}
              </Tinted>
            ))}
          </div>
        </div>
        <Controls>
          <Slider field={fields.near} label="Near" term="camera" />
          <Slider field={fields.far} label="Far" term="camera" />
        </Controls>
        <Readout lines={2}>
          {!census
            ? "Near equals far. The frustum has no thickness, and its matrix would divide by zero."
            : near > far
              ? "Near is beyond far. The same slab is kept as if they were swapped, but depth runs backwards, so the back of the duck hides its front."
              : `Of ${counted(faceCount(CLOSE_DUCK.mesh), "triangle")}, ${census.cut + census.cutToNothing} needed more than their outcodes. Their remains make ${counted(faceCount(census.pieces), "triangle")}.`}
        </Readout>
      </>
    );
  },
);
