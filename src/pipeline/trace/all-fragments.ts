import { shadeFragment } from "../fragment/shade.ts";
import { DRAW, POLYGON_RECORD } from "../geometry/tuned/polygon-list.ts";
import type { Vec2 } from "../math/vector.ts";
import { type Fragment, lineFragments, triangleFragments } from "../raster/fragments.ts";
import { renderPass } from "../render.ts";
import { type Draw, preparePass } from "../scene/draw.ts";
import type { Frame } from "../scene/frame.ts";
import type { Rgba } from "../scene/image.ts";
import type { Scene } from "../scene/scene.ts";
import type { RenderSettings } from "../scene/settings.ts";
import { passesAlphaTest } from "../visibility/merge.ts";
import { readRecord } from "./read-record.ts";

export interface ShadedFragment {
  readonly pixel: Vec2;
  readonly depth: number;
  readonly color: Rgba;
}

/**
 * Draws a scene, and lists every fragment that reached the depth test, or by scanline those that
 * show. It pauses after each primitive, and is meant for small frames.
 */
export function* allFragments(
  scene: Scene,
  frame: Frame,
  settings: Partial<RenderSettings> = {},
): Generator<void, ShadedFragment[]> {
  const pass = preparePass(scene, frame, settings);
  const primitives: {
    draw: Draw;
    fragments: () => Iterable<Fragment>;
    spans: Int32Array;
    firstRow: number;
  }[] = [];
  renderPass(pass, frame, {
    spans: ({ setup, filler }, { vertices, polygons }, polygon) => {
      filler.fill(vertices);
      const draw = pass.draws[polygons[polygon * POLYGON_RECORD + DRAW]];
      const [a, b, c] = [setup.a, setup.b, setup.c].map((record) =>
        readRecord(vertices, record, draw),
      );
      const rows = { ...pass.scissor, bottom: setup.firstRow, top: setup.endRow };
      const isLine = setup.c === setup.a;
      const fragments = (): Iterable<Fragment> =>
        isLine
          ? lineFragments(a, b, pass.viewportPixels, rows)
          : triangleFragments([a, b, c], rows);
      const spans = setup.spans.slice(2 * setup.firstRow, 2 * setup.endRow);
      primitives.push({ draw, fragments, spans, firstRow: setup.firstRow });
    },
  });

  const found: ShadedFragment[] = [];
  for (const { draw, fragments, spans, firstRow } of primitives) {
    yield;
    for (const fragment of fragments()) {
      const [x, y] = fragment.pixel;
      if (!(x >= spans[2 * (y - firstRow)] && x < spans[2 * (y - firstRow) + 1])) continue;
      const { color } = shadeFragment(fragment, draw, pass.lighting);
      if (passesAlphaTest(color[3], draw.state))
        found.push({ pixel: fragment.pixel, depth: fragment.depth, color });
    }
  }
  return found;
}
