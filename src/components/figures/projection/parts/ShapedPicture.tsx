import type { JSX } from "preact";
import { multiply } from "../../../../pipeline/math/matrix.ts";
import { scaling, translation } from "../../../../pipeline/math/transforms.ts";
import type { Scene } from "../../../../pipeline/scene/scene.ts";
import { CameraView, Titled } from "../../../kit/index.ts";
import "./shaped-picture.css";

interface Props {
  title: string;
  label: string;
  scene: Scene;
  aspect: number;
  /** The aspect at which it fills its column. */
  widest: number;
}

/**
 * A camera's picture that keeps its height as its shape changes, so the page stays still. It is the
 * left part of a view that never changes size, since a resized view is drawn twice.
 */
export function ShapedPicture({ title, label, scene, aspect, widest }: Props): JSX.Element {
  const share = aspect / widest;
  const clipFromView = multiply(
    translation([share - 1, 0, 0]),
    scaling([share, 1, 1]),
    scene.camera.clipFromView,
  );
  return (
    <Titled title={title}>
      <div class="shaped-picture">
        <div style={{ width: `${100 * share}%` }}>
          <CameraView
            label={label}
            scene={{ ...scene, camera: { ...scene.camera, clipFromView } }}
            aspect={widest}
          />
        </div>
      </div>
    </Titled>
  );
}
