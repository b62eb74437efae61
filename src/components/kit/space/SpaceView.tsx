import type { JSX } from "preact";
import { lookAt } from "../../../pipeline/geometry/look-at.ts";
import { perspective } from "../../../pipeline/geometry/projection.ts";
import { IDENTITY, type Mat4, multiply, rigidInverse } from "../../../pipeline/math/matrix.ts";
import { radians } from "../../../pipeline/math/scalar.ts";
import { add, type Vec2, type Vec3 } from "../../../pipeline/math/vector.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { orbitPosition } from "../../../pipeline/scene/framing.ts";
import type { Camera, Lighting, Scene, SceneObject } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";
import { Icon } from "../Icon.tsx";
import { StageBox, type ViewProps } from "../stage/StageBox.tsx";
import { type Stage, useStageSize } from "../stage/stage.ts";
import { useDrag } from "../stage/use-drag.ts";
import { useDrawing } from "../stage/use-drawing.ts";
import type { Field, PointSpec } from "../state/fields.ts";
import { StageFor } from "./InSpace.tsx";
import { spaceStage } from "./space-stage.ts";

/** What the view drew, and the pixel of it under a click: all that `renderTraced` needs. */
export interface SpaceTap {
  readonly scene: Scene;
  readonly frame: Frame;
  readonly settings: Partial<RenderSettings>;
  readonly pixel: Vec2;
}

interface Props extends ViewProps {
  /** An `orbit` field. */
  orbit: Field<Vec2, PointSpec>;
  /** The sphere that fills the view's height. */
  center?: Vec3;
  radius: number;
  aspect?: number;
  objects?: readonly SceneObject[];
  lighting?: Lighting;
  settings?: Partial<RenderSettings>;
  /** Moves the objects after they are lit, to show them in another space. It may be projective. */
  warp?: Mat4;
  /** The draft's width at most, for a scene that is costly to draw. */
  pixels?: number;
  onTap?(tap: SpaceTap): void;
}

const FOV_Y = radians(24);
const DEGREES_PER_UNIT = 0.45;

function outsideCamera([yaw, pitch]: Vec2, center: Vec3, radius: number, aspect: number): Camera {
  const distance = radius / Math.tan(FOV_Y / 2);
  return {
    viewFromWorld: lookAt(orbitPosition(center, distance, radians(yaw), radians(pitch)), center),
    clipFromView: perspective({
      fovYRadians: FOV_Y,
      aspect,
      near: distance / 4,
      far: distance * 3,
    }),
  };
}

/** A scene from outside, which the reader turns. The pipeline draws the solids, and SVG the marks. */
export function SpaceView(props: Props): JSX.Element {
  const {
    orbit,
    center = [0, 0, 0],
    radius,
    aspect = 4 / 3,
    objects = [],
    warp = IDENTITY,
  } = props;
  const size = useStageSize(aspect);

  const { viewFromWorld, clipFromView } = outsideCamera(orbit.value, center, radius, aspect);
  const clipFromWorld = multiply(clipFromView, viewFromWorld);
  const scene: Scene = {
    objects,
    camera: {
      viewFromWorld,
      clipFromView: multiply(clipFromWorld, warp, rigidInverse(viewFromWorld)),
    },
    lighting: props.lighting,
    background: [0, 0, 0, 0],
  };
  const settings: Partial<RenderSettings> = { shading: "gouraud", ...props.settings };
  // With no solids there is no picture, and the stage counts as not yet measured.
  const solids = useDrawing(
    objects.length > 0 ? size : { ...size, zoom: 0 },
    { scene, settings },
    props.pixels,
  );
  const stageFor = (matrix: Mat4): Stage =>
    spaceStage(size, multiply(clipFromWorld, matrix), solids?.draft);

  const input = useDrag(size.width, {
    start:
      () =>
      (_, [right, down]) =>
        orbit.set(add(orbit.value, [-right * DEGREES_PER_UNIT, down * DEGREES_PER_UNIT])),
    nudge: ([right, up]) => orbit.set(add(orbit.value, [-right * 5, -up * 5])),
    tap: ([x, y]) => {
      if (!solids || !(x >= 0 && x < size.width && y > 0 && y <= size.height)) return;
      const { frame, viewport } = solids.draft;
      const pixel: Vec2 = [
        Math.floor((x / size.width) * viewport.width),
        viewport.y + Math.floor((1 - y / size.height) * viewport.height),
      ];
      props.onTap?.({ scene, frame, settings: { ...settings, viewport }, pixel });
    },
  });
  return (
    <StageBox
      kind="space"
      size={size}
      stage={stageFor(IDENTITY)}
      image={solids}
      input={input}
      label={`${props.label}. Turn it with the arrow keys.`}
      title={props.title}
      hint={
        <span class="stage-hint" title="Drag to look from another side">
          <Icon name="orbit" />
        </span>
      }
    >
      <StageFor.Provider value={stageFor}>{props.children}</StageFor.Provider>
    </StageBox>
  );
}
