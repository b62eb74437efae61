import type { JSX } from "preact";
import { subtract, type Vec2 } from "../../../pipeline/math/vector.ts";
import { Dot, PixelMark } from "../../kit/index.ts";
import type { Movement } from "../../kit/maze/movement.ts";
import type { HeldKeys } from "../../kit/maze/use-held-keys.ts";
import { StageBox } from "../../kit/stage/StageBox.tsx";
import { usePlaneStage, useStageSize } from "../../kit/stage/stage.ts";
import { useDrag } from "../../kit/stage/use-drag.ts";
import type { Picture } from "../worker/protocol.ts";

interface Props {
  picture: Picture;
  label: string;
  keys: HeldKeys;
  onMove(movement: Movement): void;
  onPick(pixel: Vec2): void;
}

const DEGREES_PER_UNIT = 0.35;

export function PictureView({ picture, label, keys, onMove, onPick }: Props): JSX.Element {
  const { image, pixel, vertex } = picture;
  const size = useStageSize(image.width / image.height);
  const stage = usePlaneStage(size, [0, image.width], [0, image.height]);
  const drag = useDrag(size.width, {
    start: (from) => {
      let last = from;
      return (at) => {
        const [right, down] = subtract(at, last);
        last = at;
        onMove({ turn: [right * DEGREES_PER_UNIT, down * DEGREES_PER_UNIT] });
      };
    },
    tap: (at) => {
      const [x, y] = stage.fromScreen?.(at) ?? [0, 0];
      onPick([Math.max(0, Math.floor(x)), Math.max(0, Math.floor(y))]);
    },
  });
  return (
    <StageBox
      kind={size.width / image.width > 1.5 ? "pixels" : "fine-pixels"}
      size={size}
      stage={stage}
      image={image}
      label={label}
      input={{
        ...drag,
        onKeyDown: (event) => {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          const zoom = { "+": 0.9, "=": 0.9, "-": 1 / 0.9 }[event.key];
          if (zoom) onMove({ zoom });
          if (zoom || keys.press(event.code)) event.preventDefault();
        },
        onKeyUp: ({ code }) => keys.release(code),
        onBlur: keys.releaseAll,
        onWheel: (event) => {
          // Only once the picture has been clicked, so that the page can still be scrolled past it.
          if (!picture.camera || document.activeElement !== event.currentTarget) return;
          event.preventDefault();
          onMove({ zoom: Math.exp(Math.max(-100, Math.min(100, event.deltaY)) / 600) });
        },
      }}
    >
      {pixel && <PixelMark pixel={pixel.history.pixel} />}
      {vertex?.trace.snapped && <Dot at={vertex.trace.snapped} term="picked" />}
    </StageBox>
  );
}
