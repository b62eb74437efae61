import type { Scene } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";
import type { ViewProps } from "../stage/StageBox.tsx";
import type { StageSize } from "../stage/stage.ts";
import { type Drawing, useDrawing } from "../stage/use-drawing.ts";

export interface SceneViewProps extends ViewProps {
  scene: Scene;
  settings?: Partial<RenderSettings>;
  /** Must match the scene's camera. */
  aspect?: number;
  /** The draft's width at most, for a scene whose fragments are costly. */
  pixels?: number;
}

/** In Gouraud shading, unless the settings say otherwise. */
export function useScenePicture(
  size: StageSize,
  scene: Scene,
  settings?: Partial<RenderSettings>,
  pixels?: number,
): Drawing | undefined {
  return useDrawing(size, { scene, settings: { shading: "gouraud", ...settings } }, pixels);
}
