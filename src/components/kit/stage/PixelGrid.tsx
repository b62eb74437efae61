import type { JSX } from "preact";
import type { Term } from "../../../common/terms.ts";
import { clamp } from "../../../pipeline/math/scalar.ts";
import { add, type Vec2 } from "../../../pipeline/math/vector.ts";
import type { PixelBox } from "../../../pipeline/raster/coverage.ts";
import { cropImage } from "../../../pipeline/scene/crop.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
import type { Field, PointSpec } from "../state/fields.ts";
import { Grid } from "./Diagram.tsx";
import { Line } from "./marks.tsx";
import { StageBox, type ViewProps } from "./StageBox.tsx";
import { usePlaneStage, useStage, useStageSize } from "./stage.ts";
import { useDrag } from "./use-drag.ts";

interface Props extends ViewProps {
  image: Image;
  /** A `point` field with a step of 1. The reader picks a pixel by pointer or arrow keys. */
  picked?: Field<Vec2, PointSpec>;
  /** Shows only these pixels, as a magnifier does. It may reach past the image. */
  crop?: PixelBox;
  /** Width over height. Unless given, pixels are square. */
  aspect?: number;
  /** A click on a pixel. The figure must give the keyboard another way to the same end. */
  onTap?(pixel: Vec2): void;
}

/** Narrower pixels than this, in SVG units, get no lines between them. */
const GRID_FROM = 5;

/** An image with its pixels drawn as squares. Marks on it are in window coordinates. */
export function PixelGrid({
  image: whole,
  crop,
  aspect,
  picked,
  onTap,
  label,
  children,
  title,
}: Props): JSX.Element {
  const image = crop ? cropImage(whole, crop) : whole;
  const size = useStageSize(aspect ?? image.width / image.height);
  const x: Vec2 = crop ? [crop.left, crop.right] : [0, image.width];
  const y: Vec2 = crop ? [crop.bottom, crop.top] : [0, image.height];
  const stage = usePlaneStage(size, x, y);
  const pickAt = (position: Vec2): void => {
    const [px, py] = stage.fromScreen?.(position) ?? [0, 0];
    const pixel: Vec2 = [
      clamp(Math.floor(px), x[0], x[1] - 1),
      clamp(Math.floor(py), y[0], y[1] - 1),
    ];
    (onTap ?? picked?.set)?.(pixel);
  };
  const input = useDrag(size.width, {
    start: () => pickAt,
    tap: pickAt,
    nudge: (step) => picked?.set(add(picked.value, step)),
  });
  const pixelWidth = size.width / image.width;
  return (
    <StageBox
      kind={pixelWidth > 1.5 ? "pixels" : "fine-pixels"}
      size={size}
      stage={stage}
      image={image}
      input={picked ? input : onTap && { ...input, role: "group", tabIndex: undefined }}
      label={picked ? `${label}. Pick a pixel with the arrow keys.` : label}
      title={title}
    >
      {pixelWidth >= GRID_FROM && <Grid x={x} y={y} spacing={1} coarse={pixelWidth > 16} />}
      {children}
      {picked && <PixelMark pixel={picked.value} />}
    </StageBox>
  );
}

/** A frame round one pixel, which stays easy to see however small the pixel is. */
export function PixelMark({
  pixel: [x, y],
  term = "picked",
}: {
  pixel: Vec2;
  term?: Term;
}): JSX.Element {
  const { toScreen } = useStage();
  const pixelWidth = (toScreen([1, 0])?.[0] ?? 1) - (toScreen([0, 0])?.[0] ?? 0);
  const margin = pixelWidth > 16 ? 0 : 2 / pixelWidth;
  const [left, bottom, right, top] = [x - margin, y - margin, x + 1 + margin, y + 1 + margin];
  const corners: Vec2[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return (
    <g class="pixel-mark">
      <Line points={corners} closed term={term} weight="bold" />
    </g>
  );
}
