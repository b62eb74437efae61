import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { createFrame, type Frame } from "../../../pipeline/scene/frame.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
import { inBackground } from "../state/background.ts";
import type { Drawing } from "./use-drawing.ts";

function contextOf(canvas: HTMLCanvasElement | null): CanvasRenderingContext2D | undefined {
  // This option keeps the canvas in main memory, where the pixels are made.
  return canvas?.getContext("2d", { willReadFrequently: true }) ?? undefined;
}

/** The whole image, or only its top left `corner`. */
function put(
  canvas: HTMLCanvasElement | null,
  image: Image,
  corner: Pick<Image, "width" | "height"> = image,
): void {
  const pixels = new ImageData(image.data, image.width, image.height);
  contextOf(canvas)?.putImageData(pixels, 0, 0, 0, 0, corner.width, corner.height);
}

export function Bitmap({ image }: { image: Image }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  // Frames are drawn into again and again, so the same object may hold a new picture.
  useLayoutEffect(() => put(canvas.current, image));
  return <canvas ref={canvas} width={image.width} height={image.height} />;
}

const BAND_ROWS = 64;
/** Every view draws its bands here, one at a time. */
let band: { frame: Frame; canvas: HTMLCanvasElement } | undefined;

function* drawInBands(
  { draw, width, height }: Drawing,
  target: HTMLCanvasElement,
): Generator<void> {
  // On a coarse screen the samples are averaged here, which leaves a quarter as much to copy.
  const shrink = devicePixelRatio > 1 ? 1 : 2;
  Object.assign(target, { width: width / shrink, height: height / shrink });
  for (let top = 0; top < height; top += BAND_ROWS) {
    if (band?.frame.width !== width) {
      const canvas = Object.assign(document.createElement("canvas"), { width, height: BAND_ROWS });
      band = { frame: createFrame(width, BAND_ROWS), canvas };
    }
    draw(band.frame, { x: 0, y: top + BAND_ROWS - height, width, height });
    put(band.canvas, band.frame);
    contextOf(target)?.drawImage(band.canvas, 0, top / shrink, width / shrink, BAND_ROWS / shrink);
    yield;
  }
}

/**
 * The draft, until the finished picture takes its place. A canvas that is resized or taken off the
 * page needs new buffers, so the draft's is neither: its corner is enlarged, and it fades out.
 */
export function RefinedBitmap({ drawing }: { drawing: Drawing }): JSX.Element {
  const [draft, fine] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const { frame, viewport } = drawing.draft;
  useLayoutEffect(() => {
    const [rough, finished] = [draft.current, fine.current] as HTMLCanvasElement[];
    const showFinished = (isFinished: boolean): void => {
      rough.style.opacity = isFinished ? "0" : "";
      finished.style.visibility = isFinished ? "" : "hidden";
    };
    function* refine(): Generator<void> {
      yield* drawInBands(drawing, finished);
      showFinished(true);
    }
    put(rough, frame, viewport);
    showFinished(false);
    return inBackground(refine(), "finer");
  }, [drawing]);
  // Half a pixel more keeps what lies beyond the corner from blurring in.
  const enlarged = (whole: number, part: number): number =>
    part < whole ? whole / (part - 0.5) : 1;
  const scale = `${enlarged(frame.width, viewport.width)} ${enlarged(frame.height, viewport.height)}`;
  return (
    <div class="refined">
      <canvas ref={draft} width={frame.width} height={frame.height} style={{ scale }} />
      <canvas ref={fine} class="finer" />
    </div>
  );
}
