import { inOneStep } from "../../../common/picture.ts";
import { type Image, paintImage, type Rgb, readPixel } from "../../../pipeline/scene/image.ts";
import {
  Choice,
  Controls,
  choice,
  defineFigure,
  eachAheadOfNeed,
  PixelGrid,
  Readout,
  Row,
} from "../../kit/index.ts";
import { Shot } from "./parts/Shot.tsx";
import { daisy, POSY, STORAGES, scattered, sprite } from "./parts/sprites.ts";

const HIDDEN = { black: [0, 0, 0], red: [0.9, 0.1, 0.1], white: [1, 1, 1] } satisfies Record<
  string,
  Rgb
>;

function channels(image: Image, [r, g, b]: readonly number[]): Image {
  return paintImage(image.width, image.height, (x, y) => {
    const texel = readPixel(image, x, y);
    return [texel[r], texel[g], texel[b], 1];
  });
}

const daisyWith = eachAheadOfNeed(["black", "red", "white"] as const, (hidden) =>
  inOneStep(() => {
    const image = daisy(HIDDEN[hidden]);
    return {
      colors: channels(image, [0, 1, 2]),
      alphas: channels(image, [3, 3, 3]),
      scenes: STORAGES.map((storage) => scattered(sprite(image, storage), POSY, 1)),
    };
  }),
);

export default defineFigure(
  {
    id: "daisy-fringe",
    wide: true,
    state: { hidden: choice("black", { black: "black", red: "red", white: "white" }) },
  },
  ({ state: { hidden }, fields }) => {
    const { colors, alphas, scenes } = daisyWith(hidden);
    return (
      <>
        <Row>
          <Row keep shares={[1, 1]}>
            <PixelGrid title="Colour" label="The texels' colours" image={colors} />
            <PixelGrid title="Alpha" label="The texels' alphas" image={alphas} />
          </Row>
          <Row keep shares={[1, 1]}>
            {STORAGES.map((storage, i) => (
              <Shot
                key={storage}
                title={storage}
                label={`Daisies, filtered with ${storage} alpha`}
                scene={scenes[i]}
                aspect={1}
                pixels={140}
              />
            ))}
          </Row>
        </Row>
        <Controls>
          <Choice field={fields.hidden} label="Colour of the clear texels" />
        </Controls>
        <Readout>
          {hidden === "white"
            ? "The clear texels match the petals, so what leaks out does no harm."
            : `With straight alpha, the invisible ${hidden} leaks into every edge.`}
        </Readout>
      </>
    );
  },
);
