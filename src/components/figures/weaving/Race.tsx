import { useMemo, useState } from "preact/hooks";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import {
  Choice,
  Controls,
  choice,
  defineFigure,
  fixed,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  Toggle,
  toggle,
  warmUpWith,
  whole,
} from "../../kit/index.ts";
import { markPixels } from "./parts/differences.ts";
import { drawByEach, METHODS, RACE_SIZE, raceCloth, raceScene, timeEach } from "./parts/race.ts";
import "./parts/weaving.css";

const NAMES = ["Z-buffer", "Scanline", "Painter"];

warmUpWith(() =>
  drawByEach(
    raceScene(raceCloth(false), 0),
    METHODS.map(() => createFrame(80, 80)),
  ),
);

export default defineFigure(
  {
    id: "three-methods",
    wide: true,
    state: {
      turn: range(30, 0, 60, 1),
      strips: choice("zigzag", { zigzag: "zigzag", rounded: "rounded" }),
      mark: toggle(true),
    },
  },
  ({ state: { turn, strips, mark }, fields }) => {
    const frames = useMemo(() => METHODS.map(() => createFrame(RACE_SIZE, RACE_SIZE)), []);
    const mesh = useMemo(() => raceCloth(strips === "rounded"), [strips]);
    const scene = useMemo(() => raceScene(mesh, turn), [mesh, turn]);
    const results = useMemo(() => {
      const drawn = drawByEach(scene, frames);
      if (mark) for (const [i, { differing }] of drawn.entries()) markPixels(frames[i], differing);
      return drawn;
    }, [scene, mark]);

    // Times hold only for the scene that they were taken on.
    const [timed, setTimed] = useState<{ scene: Scene; times?: number[] }>();
    const running = timed !== undefined && !timed.times;
    const times = timed?.scene === scene ? timed.times : undefined;
    const measure = async (): Promise<void> => {
      if (running) return;
      setTimed({ scene });
      setTimed({ scene, times: await timeEach(scene) });
    };
    const rows: [string, string[]][] = [
      ["Shaded", results.map(({ shaded }) => whole(shaded))],
      ["Wrong", results.map(({ differing }) => whole(differing.length))],
      ["Time", METHODS.map((_, i) => (times ? `${fixed(times[i])} ms` : running ? "…" : "–"))],
    ];
    return (
      <>
        <Row keep>
          {frames.map((frame, i) => (
            <PixelGrid key={i} title={NAMES[i]} image={frame} label={`The cloth: ${NAMES[i]}`} />
          ))}
        </Row>
        <table class="data even race-results">
          <thead>
            <tr>
              <td />
              {NAMES.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, cells]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {cells.map((cell, i) => (
                  <td key={i} class="number">
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <Controls>
          <Slider field={fields.turn} label="Turn" unit="°" />
          <Choice field={fields.strips} label="Strips" />
        </Controls>
        <Controls>
          <Toggle field={fields.mark} label="Mark wrong pixels" />
          <button type="button" class="button" aria-busy={running} onClick={measure}>
            Time them
          </button>
        </Controls>
        <Readout unseen>
          The scan differs from the z-buffer in {whole(results[1].differing.length)} pixels, and the
          painter in {whole(results[2].differing.length)}.
          {times?.map((time, i) => ` ${NAMES[i]}: ${fixed(time)} milliseconds.`)}
        </Readout>
      </>
    );
  },
);
