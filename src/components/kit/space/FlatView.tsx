import type { HTMLAttributes, JSX } from "preact";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import { StageBox } from "../stage/StageBox.tsx";
import { usePlaneStage, useStageSize } from "../stage/stage.ts";
import { type SceneViewProps, useScenePicture } from "./scene-picture.ts";

interface Props extends SceneViewProps {
  /** How far the picture reaches from its centre, across and up, in the marks' units. */
  reach: Vec2;
  input?: HTMLAttributes<HTMLDivElement>;
}

/** What a scene's camera sees. Marks on it are in the plane of the picture, so it can hold handles. */
export function FlatView({ scene, settings, pixels, reach, aspect, ...view }: Props): JSX.Element {
  const [right, top] = reach;
  const size = useStageSize(aspect ?? right / top);
  const image = useScenePicture(size, scene, settings, pixels);
  const stage = usePlaneStage(size, [-right, right], [-top, top]);
  return <StageBox kind="space" size={size} stage={stage} image={image} {...view} />;
}
