// The lesson's textures, painted from formulas.
import { aheadOfNeed } from "../../../../common/ahead-of-need.ts";
import { inOneStep } from "../../../../common/picture.ts";
import { createTexture, type Texture } from "../../../../pipeline/fragment/texture.ts";
import { mix } from "../../../../pipeline/math/vector.ts";
import { paintImage, type Rgba } from "../../../../pipeline/scene/image.ts";

const CREAM: Rgba = [0.98, 0.95, 0.87, 1];
const NAVY: Rgba = [0.11, 0.24, 0.42, 1];
const CORAL: Rgba = [0.89, 0.36, 0.24, 1];
const GOLD: Rgba = [1, 0.79, 0.25, 1];

/** Each shape is a colour, and a distance that is negative inside it. Later ones lie on top. */
function seascape(u: number, v: number): (readonly [Rgba, number])[] {
  const swell = 0.014 * Math.sin(8 * Math.PI * u);
  return [
    [GOLD, Math.hypot(u - 0.74, v - 0.72) - 0.16],
    [[0.1, 0.5, 0.62, 1], v - 0.25],
    [CREAM, Math.max(0.44 - u, 0.345 - v, 0.89 * (u - 0.72) + 0.46 * (v - 0.345))],
    [CORAL, Math.max(u - 0.405, 0.345 - v, 0.86 * (0.15 - u) + 0.51 * (v - 0.345))],
    [NAVY, Math.max(Math.abs(u - 0.422) - 0.016, v - 0.9, 0.3 - v)],
    [NAVY, Math.max(v - 0.31, 0.16 - v, 0.75 * (Math.abs(u - 0.45) - 0.33) + 0.66 * (0.31 - v))],
    [[0.2, 0.63, 0.7, 1], v - 0.18 - swell],
    [[0.42, 0.77, 0.78, 1], v - 0.08 + swell],
  ];
}

/** `softness` is the width of an edge, in texels. */
function postcard(size: number, softness: number): Texture {
  return createTexture(
    paintImage(size, size, (x, y) => {
      const [u, v] = [(x + 0.5) / size, (y + 0.5) / size];
      const sky: Rgba = mix([0.72, 0.86, 0.92, 1], [0.27, 0.56, 0.85, 1], v);
      return seascape(u, v).reduce<Rgba>((under, [color, distance]) => {
        const share = 0.5 - (distance * size) / softness;
        return share <= 0 ? under : share >= 1 ? color : mix(under, color, share);
      }, sky);
    }),
  );
}

export const BOAT_SIZE = 32;
/** With hard edges, so that single texels stand out. */
export const BOAT = postcard(BOAT_SIZE, 1e-6);

export const fineBoat = aheadOfNeed(inOneStep(() => postcard(128, 1)));

export const TILES_SIZE = 32;
/** Two tiles each way, each with a diamond. */
export const TILES = createTexture(
  paintImage(TILES_SIZE, TILES_SIZE, (x, y) => {
    const dark = x < 16 === y < 16;
    const inDiamond = Math.abs((x % 16) - 7.5) + Math.abs((y % 16) - 7.5) < 4.5;
    return inDiamond ? (dark ? GOLD : CORAL) : dark ? NAVY : CREAM;
  }),
);

/** Eight texels each way, and the same from every side, so that any shift shows. */
export const TARGET = createTexture(
  paintImage(8, 8, (x, y) => {
    const ring = Math.floor(Math.max(Math.abs(x - 3.5), Math.abs(y - 3.5)));
    return [CORAL, CREAM, CREAM, NAVY][ring];
  }),
);

/** For the tiles' six levels, in an order of steadily falling brightness. */
const LEVEL_COLORS: readonly Rgba[] = [
  [1, 0.93, 0.55, 1],
  [0.99, 0.68, 0.3, 1],
  [0.91, 0.39, 0.36, 1],
  [0.65, 0.24, 0.55, 1],
  [0.3, 0.22, 0.6, 1],
  [0.08, 0.14, 0.3, 1],
];

/** As large as the tiles, with one flat colour a level: the sampler itself shows what it reads. */
export const FALSE_COLORS: Texture = {
  ...TILES,
  levels: TILES.levels.map(({ width, height }, level) =>
    paintImage(width, height, () => LEVEL_COLORS[level]),
  ),
};
