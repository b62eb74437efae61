import { inOneStep } from "../../../common/picture.ts";
import { render } from "../../../pipeline/render.ts";
import {
  aheadOfNeed,
  Controls,
  counted,
  Diagram,
  defineFigure,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  useFrame,
  useRedraw,
} from "../../kit/index.ts";
import { RowDots, Runs, Scanline } from "./parts/Screen.tsx";
import { changesOfFace, fragmentsUnder, scanOf, stepsOf } from "./parts/scans.ts";
import { FACETED, STILL_LIFE, STILL_SIZE } from "./parts/still-life.ts";

const [WIDTH, HEIGHT] = STILL_SIZE;

const theScan = aheadOfNeed(
  inOneStep(() => {
    const scan = scanOf(STILL_LIFE, STILL_SIZE, FACETED);
    return {
      steps: scan.steps,
      changes: changesOfFace(scan).map(([x, y]) => ({ y, start: x, end: x + 1 })),
    };
  }),
);

export default defineFigure(
  { id: "few-changes", wide: true, state: { row: range(60, 0, HEIGHT - 1, 1) } },
  ({ state: { row }, fields }) => {
    const frame = useFrame(WIDTH, HEIGHT);
    useRedraw(() => render(STILL_LIFE, frame, FACETED), []);
    const { steps, changes } = theScan();
    const onRow = changes.filter(({ y }) => y === row);
    const tests = fragmentsUnder(stepsOf(steps, "interval", row));
    const marks = (
      <>
        <Scanline y={row} width={WIDTH} />
        <RowDots xs={onRow.map(({ start }) => start + 0.5)} y={row} />
      </>
    );
    return (
      <>
        <Row>
          <PixelGrid
            title="The picture"
            image={frame}
            label="A pyramid, a cube and a beam, pushed into each other"
            onTap={([, y]) => fields.row.set(y)}
          >
            {marks}
          </PixelGrid>
          <Diagram
            title="Where the winner changes"
            x={[0, WIDTH]}
            y={[0, HEIGHT]}
            label="The pixels at which another face takes over. They make a line drawing"
          >
            <Runs spans={changes} />
            {marks}
          </Diagram>
        </Row>
        <Controls>
          <Slider field={fields.row} label="Row" term="picked" />
        </Controls>
        <Readout>
          {tests === 0
            ? `Row ${row} is all sky.`
            : `On row ${row} the z-buffer makes ${counted(tests, "depth test")}. The winner ${onRow.length === 0 ? "never changes" : `changes ${counted(onRow.length, "time")}`}.`}
        </Readout>
      </>
    );
  },
);
