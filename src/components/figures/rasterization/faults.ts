import {
  in32Bits,
  lineAlongX,
  outlinesBy,
  ROUNDED_SPLIT,
  rasterizingBy,
  stampingBy,
  withAllTies,
  withoutTies,
} from "../../../pipeline/mistakes/raster.ts";
import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";
import type { Stages } from "../../../pipeline/stages.ts";
import { atNight, behindGlass, flight, PANES, wireBalloon } from "./scenes.ts";

interface Fault {
  scene(): Scene;
  readonly stages: Partial<Stages>;
  readonly symptom: string;
  /** The run of objects that it harms, if not all. The fast renderer can draw the rest. */
  readonly harms?: readonly [start: number, end?: number];
  readonly subpixelBits?: number;
  /** How the renderer itself draws what the faulty stage stands in for. */
  readonly correctly?: Partial<RenderSettings>;
}

/** Two more than usual, so that a small picture overflows as one four times as wide would. */
const FINE_BITS = 10;

export const FAULTS = {
  holes: {
    scene: behindGlass,
    stages: stampingBy(withoutTies),
    harms: [-PANES.length],
    symptom:
      "Each pane of tinted glass is two triangles, and neither takes the centres on its diagonal. Look for perfectly straight cracks, in shapes that line up with the pixels.",
  },
  twice: {
    scene: behindGlass,
    stages: stampingBy(withAllTies),
    harms: [-PANES.length],
    symptom:
      "Both triangles of a pane take its diagonal, and tint it twice. Solid surfaces hide this mistake, so it can lie in wait for months.",
  },
  cracks: {
    scene: atNight,
    stages: ROUNDED_SPLIT,
    symptom:
      "Each triangle rounds the point where it is split, and bends an edge that its neighbour keeps straight. Specks of the night behind show along the seams.",
  },
  steep: {
    scene: wireBalloon,
    stages: rasterizingBy(outlinesBy(lineAlongX)),
    correctly: { outline: true },
    symptom:
      "Every line takes one pixel a column. Shallow lines are perfect, steep ones fall into dots, and upright ones all but vanish.",
  },
  overflow: {
    scene: () => flight(0),
    stages: rasterizingBy(in32Bits(FINE_BITS)),
    subpixelBits: FINE_BITS,
    harms: [0, 1],
    symptom: `The sky's two huge triangles break up, and small ones are unharmed. This small picture uses ${FINE_BITS} subpixel bits, to overflow just as one four times as wide does with 8.`,
  },
} satisfies Record<string, Fault>;

export function* drawFault(fault: Fault, right: Frame, wrong: Frame): Generator<void> {
  const { stages, subpixelBits, correctly } = fault;
  const [start, end = Number.POSITIVE_INFINITY] = fault.harms ?? [0];
  const scene = fault.scene();
  render(scene, right, { subpixelBits, ...correctly });
  const part = (from: number, to?: number): Scene => ({
    ...scene,
    objects: scene.objects.slice(from, to),
  });
  render(part(0, start), wrong, { subpixelBits });
  yield* readableSteps(part(start, end), wrong, { subpixelBits, clear: false }, stages);
  render(part(end), wrong, { subpixelBits, clear: false });
}
