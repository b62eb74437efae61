import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import { colorsOf } from "../../../common/picture.ts";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import { render } from "../../../pipeline/render.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
import {
  Controls,
  Diagram,
  Dot,
  defineFigure,
  eachAheadOfNeed,
  Label,
  Line,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  Tinted,
  valuesOf,
  whole,
} from "../../kit/index.ts";
import { MESH_LEVELS, ringsAt, SCREEN_LEVELS, screenAt } from "./parts/rings.ts";
import { FACETED } from "./parts/still-life.ts";
import type { Work, WorkTable } from "./parts/work-table.ts";
import "./parts/scanline.css";

const Counts = createContext<WorkTable>([]);

const SERIES = [
  { count: "bufferTests", term: "ink", hollow: true, dashed: false },
  { count: "crossings", term: "picked", hollow: false, dashed: true },
  { count: "scanTests", term: "z", hollow: false, dashed: false },
] as const;
const POWERS = [3, 4, 5];
const [FLOOR, CEILING] = [2.2, 5.4];

interface GraphProps {
  title: string;
  works: readonly Work[];
  ticks: readonly string[];
  current: number;
}

function Graph({ title, works, ticks, current }: GraphProps): JSX.Element {
  const last = works.length - 1;
  const across = (i: number): number => i / last;
  return (
    <Diagram
      title={title}
      x={[-0.3, 1.12]}
      y={[FLOOR - 0.35, CEILING + 0.1]}
      aspect={1}
      label={`${title}: the three counts, on logarithmic axes`}
    >
      {POWERS.map((power) => (
        <g key={power}>
          <g class="floor">
            <Line
              points={[
                [0, power],
                [1, power],
              ]}
              term="guide"
              weight="hair"
            />
          </g>
          <Label
            at={[0, power]}
            offset={[-8, 0]}
            anchor="end"
            term="guide"
            small
          >{`${10 ** (power - 3)}k`}</Label>
        </g>
      ))}
      <Line
        points={[
          [across(current), FLOOR],
          [across(current), CEILING],
        ]}
        term="guide"
        weight="hair"
      />
      {ticks.map((tick, i) => (
        <Label
          key={tick}
          at={[across(i), FLOOR]}
          offset={[0, -10]}
          term={i === current ? "ink" : "guide"}
          small
        >
          {tick}
        </Label>
      ))}
      {SERIES.map(({ count, term, hollow, dashed }) => {
        const points = works.map((work, i): Vec2 => [across(i), Math.log10(work[count])]);
        return (
          <g key={count}>
            <Line
              points={points}
              term={term}
              dashed={dashed}
              weight={count === "scanTests" ? "bold" : "normal"}
            />
            <Dot at={points[current]} term={term} hollow={hollow} />
          </g>
        );
      })}
    </Diagram>
  );
}

const MESH = range(1, 0, MESH_LEVELS.length - 1, 1);
const SCREEN = range(3, 0, SCREEN_LEVELS.length - 1, 1);

const pictureOf = eachAheadOfNeed(
  valuesOf(MESH).flatMap((mesh) => valuesOf(SCREEN).map((screen) => [mesh, screen])),
  function* ([mesh, screen]): Generator<void, Image> {
    const frame = createFrame(...screenAt(screen));
    yield;
    render(ringsAt(mesh), frame, FACETED);
    return colorsOf(frame);
  },
);

const Figure = defineFigure(
  {
    id: "work-as-it-grows",
    wide: true,
    state: {
      mesh: MESH,
      screen: SCREEN,
    },
  },
  ({ state: { mesh, screen }, fields }) => {
    const table = useContext(Counts);
    const { bufferTests, scanTests, crossings } = table[mesh][screen];
    return (
      <>
        <Row shares={[1, 2.05]}>
          <div class="secondary">
            <PixelGrid
              title="The picture"
              image={pictureOf([mesh, screen])}
              label="Two rings, one through the other"
            />
          </div>
          <Row keep>
            <Graph
              title="Screen’s width"
              works={table[mesh]}
              ticks={SCREEN_LEVELS.map((level) => String(screenAt(level)[0]))}
              current={screen}
            />
            <Graph
              title="Triangles"
              works={table.map((works) => works[screen])}
              ticks={table.map(([{ triangles }]) => String(triangles))}
              current={mesh}
            />
          </Row>
        </Row>
        <p class="work-key number">
          <span>
            ○ Z-buffer’s tests: <b>{whole(bufferTests)}</b>
          </span>
          <Tinted term="z">━ Scanline’s tests: {whole(scanTests)}</Tinted>
          <Tinted term="picked">┅ Crossings sorted: {whole(crossings)}</Tinted>
        </p>
        <Controls>
          <Slider
            field={fields.screen}
            label="Pixels"
            format={(level) => screenAt(level).join(" × ")}
          />
          <Slider
            field={fields.mesh}
            label="Triangles"
            format={(level) => whole(table[level][0].triangles)}
          />
        </Controls>
        <Readout>
          The scan makes {Math.round((100 * scanTests) / bufferTests)}% of the z-buffer’s depth
          tests, and sorts {whole(crossings)} crossings besides.
        </Readout>
      </>
    );
  },
);

/** `table` is `workTable()`. */
export default function Growth({
  table,
  children,
}: {
  table: WorkTable;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <Counts.Provider value={table}>
      <Figure>{children}</Figure>
    </Counts.Provider>
  );
}
