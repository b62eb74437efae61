import { add, modulate, normalize } from "../math/vector.ts";
import type { Fragment } from "../raster/fragments.ts";
import type { Draw } from "../scene/draw.ts";
import type { Rgba } from "../scene/image.ts";
import { lightSurface, type SurfaceLight, type WorldLighting } from "./lighting.ts";
import { levelOfDetail, sampleTexture, type TextureSample } from "./sampler.ts";

/** A fragment's colour, and what went into it. */
export interface Shade {
  readonly color: Rgba;
  readonly texture?: TextureSample & { readonly lod: number };
  /** Only Phong shading lights each fragment. The other shadings have lit the corners already. */
  readonly light?: SurfaceLight;
}

export function shadeFragment(fragment: Fragment, draw: Draw, lighting: WorldLighting): Shade {
  const { surface } = fragment;
  let { color, highlight } = surface;
  let texture: Shade["texture"];
  let light: Shade["light"];
  if (draw.texture) {
    const lod = levelOfDetail(draw.texture, fragment.uvPerX, fragment.uvPerY);
    texture = { ...sampleTexture(draw.texture, draw.sampler, surface.uv, lod), lod };
    color = modulate(color, texture.color);
  }
  // #region light-fragment
  if (draw.state.shading === "phong") {
    light = lightSurface(surface.world, normalize(surface.normal), draw.finish, lighting);
    color = modulate(color, [...light.tint, 1]);
    highlight = light.highlight;
  }
  return { color: add(color, [...highlight, 0]), texture, light };
  // #endregion
}
