import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { flatScene } from "../../../../common/models/cloth.ts";
import { render } from "../../../../pipeline/render.ts";
import { createImage } from "../../../../pipeline/scene/image.ts";
import type { SceneObject } from "../../../../pipeline/scene/scene.ts";
import { PixelGrid, useFrame, useSteps } from "../../../kit/index.ts";
import { SIDE } from "./draft.ts";
import { ROUNDED } from "./houndstooth.ts";

const TILE = 160;
const REACH = (SIDE * (ROUNDED.width + ROUNDED.gap)) / 2;

interface Props {
  title: string;
  label: string;
  cloth: SceneObject;
  across: number;
  down: number;
}

/** The middle repeat of a rounded cloth is drawn once, and copied. */
export function FromAfar({ cloth, across, down, ...view }: Props): JSX.Element {
  const tile = useFrame(TILE, TILE);
  const image = useMemo(() => createImage(across * TILE, down * TILE), []);
  const shown = useSteps(
    function* () {
      render(flatScene([cloth], { reach: REACH }), tile, { shading: "gouraud" });
      yield;
      for (let i = 0; i < across * image.height; i++) {
        const row = Math.floor(i / across) % TILE;
        image.data.set(tile.data.subarray(4 * TILE * row, 4 * TILE * (row + 1)), 4 * TILE * i);
      }
      return cloth;
    },
    [cloth],
  );
  // Keeping the element spares its canvas while the rest of the figure changes.
  return useMemo(() => <PixelGrid image={image} {...view} />, [shown]);
}
