import { createImage, type Image } from "../scene/image.ts";

export interface Texture {
  /** The image, then ever smaller copies down to one texel: the mip levels. */
  readonly levels: readonly Image[];
  /** The levels hold colour times alpha, which sampling divides out again after it filters. */
  readonly alphaWeighted: boolean;
}

export interface TextureOptions {
  /** Keeps clear texels from tinting their neighbours. Off unless given, as in WebGL. */
  readonly alphaWeighted?: boolean;
}

export function createTexture(image: Image, options: TextureOptions = {}): Texture {
  const { alphaWeighted = false } = options;
  let level = alphaWeighted ? premultiply(image) : image;
  const levels = [level];
  while (level.width > 1 || level.height > 1) {
    level = halve(level);
    levels.push(level);
  }
  return { levels, alphaWeighted };
}

export function premultiply({ width, height, data }: Image): Image {
  const weighted = data.map((byte, i) => (i % 4 === 3 ? byte : (byte * data[i | 3]) / 255));
  return { width, height, data: weighted };
}

/** Each new texel averages the area that it covers: 2×2 texels, or a little more on an odd side. */
export function halve(source: Image): Image {
  const half = createImage(Math.max(1, source.width >> 1), Math.max(1, source.height >> 1));
  if (source.width % 2 === 0 && source.height % 2 === 0) return averageFours(source, half);
  const stepX = source.width / half.width;
  const stepY = source.height / half.height;
  const sum = new Float64Array(4);
  for (let y = 0; y < half.height; y++) {
    const bottom = Math.min(source.height, (y + 1) * stepY);
    for (let x = 0; x < half.width; x++) {
      const right = Math.min(source.width, (x + 1) * stepX);
      for (let j = Math.floor(y * stepY); j < bottom; j++) {
        const rowShare = Math.min(j + 1, bottom) - Math.max(j, y * stepY);
        for (let i = Math.floor(x * stepX); i < right; i++) {
          const share = rowShare * (Math.min(i + 1, right) - Math.max(i, x * stepX));
          const at = (j * source.width + i) * 4;
          for (let k = 0; k < 4; k++) sum[k] += share * source.data[at + k];
        }
      }
      for (let k = 0; k < 4; k++) {
        half.data[(y * half.width + x) * 4 + k] = sum[k] / (stepX * stepY);
        sum[k] = 0;
      }
    }
  }
  return half;
}

function averageFours({ data, width }: Image, half: Image): Image {
  const below = 4 * width;
  for (let y = 0, to = 0; y < half.height; y++) {
    for (let x = 0; x < half.width; x++) {
      for (let at = 2 * y * below + 8 * x, end = at + 4; at < end; at++) {
        half.data[to++] = (data[at] + data[at + 4] + data[at + below] + data[at + below + 4]) / 4;
      }
    }
  }
  return half;
}
