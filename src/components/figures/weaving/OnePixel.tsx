import { inOneStep } from "../../../common/picture.ts";
import { render } from "../../../pipeline/render.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import {
  aheadOfNeed,
  defineFigure,
  PixelGrid,
  point,
  Readout,
  useFrame,
  useRedraw,
  warmUpWith,
  whole,
} from "../../kit/index.ts";
import { Covered, Lit, Placed, Stored, Tested, Woven } from "./parts/chapters.tsx";
import { FIRST_PIXEL, HEIGHT, STORY_SETTINGS, storyOf, storyScene, WIDTH } from "./parts/story.ts";
import "./parts/weaving.css";

const theScene = aheadOfNeed(inOneStep(storyScene));
warmUpWith(() => storyOf(theScene(), createFrame(WIDTH, HEIGHT), FIRST_PIXEL));

export default defineFigure(
  {
    id: "pixel-to-loom",
    wide: true,
    state: { pixel: point(FIRST_PIXEL, [0, WIDTH - 1], [0, HEIGHT - 1], 1) },
  },
  ({ state: { pixel }, fields }) => {
    const scene = theScene();
    const [image, scratch] = [useFrame(WIDTH, HEIGHT), useFrame(WIDTH, HEIGHT)];
    useRedraw(() => render(scene, image, STORY_SETTINGS), []);
    const { history, origin } = storyOf(scene, scratch, pixel);
    return (
      <>
        <PixelGrid title="Pick a pixel" image={image} picked={fields.pixel} label="A lit twill" />
        <div class="chapters">
          <Stored image={image} history={history} />
          {origin ? (
            [Tested, Lit, Covered, Placed, Woven].map((Panel, i) => (
              <Panel key={i} image={image} history={history} origin={origin} />
            ))
          ) : (
            <p class="no-story">
              This pixel looks through a hole in the cloth. No triangle covers its centre, so it
              keeps the colour that the picture was cleared to.
            </p>
          )}
        </div>
        <Readout unseen>
          Pixel ({pixel.join(", ")}) shows{" "}
          {origin
            ? `triangle ${whole(origin.event.face)}, of the ${origin.onWarp ? "warp" : "weft"}`
            : "the background"}
          .
        </Readout>
      </>
    );
  },
);
