import { fan } from "../../../pipeline/geometry/assembly.ts";
import type { ClipVertex } from "../../../pipeline/geometry/clip.ts";
import { clipPasses } from "../../../pipeline/geometry/clip-steps.ts";
import { signedArea } from "../../../pipeline/geometry/cull.ts";
import { centroid, mix } from "../../../pipeline/math/vector.ts";
import {
  Area,
  Arrow,
  CornerHandles,
  counted,
  currentStep,
  Diagram,
  Dot,
  defineFigure,
  index,
  Label,
  Line,
  point,
  Row,
  Secondary,
  Stepper,
  Titled,
} from "../../kit/index.ts";
import { Letters, nameCorners, shareOf } from "./corner-names.tsx";
import { flatVertex, Picture, placeOf, SIDE_NAMES, SIDES, Side } from "./flat.tsx";

const corner = (x: number, y: number) => point([x, y], [-2.3, 2.3], [-1.6, 1.6], 0.05);

export default defineFigure(
  {
    id: "plane-by-plane",
    wide: true,
    state: { a: corner(-1.8, 0.1), b: corner(1.5, -1.5), c: corner(0.75, 1.55), step: index(4) },
  },
  ({ state, fields }) => {
    const places = [state.a, state.b, state.c];
    const triangle = places.map((place) => flatVertex(place));
    const passes = clipPasses(triangle, SIDES);
    const name = nameCorners(passes);
    const steps = passes.flatMap(({ edges }, side) => edges.map((edge) => ({ side, edge })));
    // One more step, after the last edge, shows the fan.
    const now = steps.at(currentStep(state.step, steps.length + 1));
    const result = passes[SIDES.length - 1].output;
    const polygon = now ? passes[now.side].input : result;
    const output = now?.edge.output ?? result;
    const marked = [...new Set([...polygon, ...output])].filter(
      (vertex) => !triangle.includes(vertex),
    );
    const outputAfter = (side: number): readonly ClipVertex[] | undefined =>
      !now || side < now.side ? passes[side].output : side === now.side ? output : undefined;
    const outline = polygon.map(placeOf);
    return (
      <>
        <Row shares={[3, 2]}>
          <Diagram
            x={[-2.6, 2.6]}
            y={[-1.8, 1.8]}
            label="A triangle being cut down to the picture's square"
          >
            {now && <Side plane={SIDES[now.side]} />}
            <Picture />
            <Line points={places} closed term="guide" weight="hair" dashed />
            <Area points={outline} term="kept" opacity={0.14} />
            {now ? (
              <>
                <Line points={outline} closed weight="hair" />
                <Line points={output.map(placeOf)} term="kept" weight="bold" />
                <Line points={[now.edge.start, now.edge.end].map(placeOf)} weight="bold" />
                <Arrow
                  from={placeOf(now.edge.start)}
                  to={mix(placeOf(now.edge.start), placeOf(now.edge.end), 0.55)}
                />
              </>
            ) : (
              <>
                {fan(outline).map((part, i) => (
                  <Line key={i} points={part} closed term="kept" weight="hair" />
                ))}
                <Line points={outline} closed term="kept" weight="bold" />
              </>
            )}
            {marked.map((vertex) => (
              <g key={name(vertex).letter}>
                <Dot at={placeOf(vertex)} term="new" hollow={!output.includes(vertex)} />
                <Label at={placeOf(vertex)} awayFrom={centroid(outline)} term="new">
                  {name(vertex).letter}
                </Label>
              </g>
            ))}
            <CornerHandles fields={fields} />
          </Diagram>
          <Secondary>
            <Titled title="The list of corners">
              <table class="data">
                <tbody>
                  <tr>
                    <th scope="row">At the start</th>
                    <td>
                      <Letters corners={triangle} name={name} />
                    </td>
                  </tr>
                  {SIDE_NAMES.map((side, i) => {
                    const corners = outputAfter(i);
                    const open = i === now?.side && corners?.length !== passes[i].output.length;
                    return (
                      <tr key={side} aria-current={i === now?.side}>
                        <th scope="row">After {side}</th>
                        <td>
                          {corners && !(open && corners.length === 0) && (
                            <Letters corners={corners} name={name} />
                          )}
                          {open && " …"}
                        </td>
                      </tr>
                    );
                  })}
                </tbody>
              </table>
            </Titled>
          </Secondary>
        </Row>
        <Stepper
          field={fields.step}
          count={steps.length + 1}
          label="Edges walked"
          stepsPerSecond={1}
        >
          {now ? (
            <>
              Against the <b>{SIDE_NAMES[now.side]}</b> plane, the edge from{" "}
              <Letters corners={[now.edge.start, now.edge.end]} name={name} between=" to " />{" "}
              {now.edge.startInside === now.edge.endInside
                ? `stays ${now.edge.startInside ? "inside" : "outside"}`
                : now.edge.startInside
                  ? "goes out"
                  : "comes in"}
              . Output{" "}
              <Letters corners={shareOf(now.edge)} name={name} between=", then the crossing " />.
            </>
          ) : result.length < 3 ? (
            "Fewer than three corners are left, so there is nothing to draw."
          ) : Math.abs(signedArea(outline)) < 1e-9 ? (
            "The corners that are left lie on one line. They enclose nothing, so no pixel is drawn."
          ) : (
            `Done. ${result.length} corners are left, and they make a fan of ${counted(fan(result).length, "triangle")}.`
          )}
        </Stepper>
      </>
    );
  },
);
