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
  const isEven = source.width % 2 === 0 && source.height % 2 === 0;
  if (isEven && source.data.byteOffset % 4 === 0) return averageFours(source, half);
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

/** Every other byte of a texel. Two channels are summed at once, with room between them to carry. */
const TWO_CHANNELS = 0x00ff00ff;

function averageFours({ data, width, height }: Image, half: Image): Image {
  const texels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const halved = new Int32Array(half.data.buffer);
  const mean = (at: number, shift: number): number => {
    const sum =
      ((texels[at] >> shift) & TWO_CHANNELS) +
      ((texels[at + 1] >> shift) & TWO_CHANNELS) +
      ((texels[at + width] >> shift) & TWO_CHANNELS) +
      ((texels[at + width + 1] >> shift) & TWO_CHANNELS);
    // A half rounds to even, as it does on an odd side, so that levels do not grow ever lighter.
    return ((sum + 0x00010001 + ((sum >> 2) & 0x00010001)) >> 2) & TWO_CHANNELS;
  };
  for (let y = 0, to = 0; y < height; y += 2) {
    for (let at = y * width, end = at + width; at < end; at += 2)
      halved[to++] = mean(at, 0) | (mean(at, 8) << 8);
  }
  return half;
}
