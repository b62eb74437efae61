import type { JSX } from "preact";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
import { StageBox, type ViewProps } from "./StageBox.tsx";
import { usePlaneStage, useStageSize } from "./stage.ts";

interface Props extends ViewProps {
  image: Image;
  /** The coordinates of its edges: left and right, bottom and top. */
  x: Vec2;
  y: Vec2;
}

/** Like a PixelGrid, but with marks and handles in coordinates of the figure's choosing. */
export function ImageView({ image, x, y, ...view }: Props): JSX.Element {
  const size = useStageSize(image.width / image.height);
  const stage = usePlaneStage(size, x, y);
  const kind = size.width / image.width > 1.5 ? "pixels" : "fine-pixels";
  return <StageBox kind={kind} size={size} stage={stage} image={image} {...view} />;
}
