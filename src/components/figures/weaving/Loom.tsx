import { useMemo } from "preact/hooks";
import { DYED, RAKING_LIGHT, SILK } from "../../../common/models/cloth.ts";
import { inOneStep } from "../../../common/picture.ts";
import { modulate } from "../../../pipeline/math/vector.ts";
import type { Rgb } from "../../../pipeline/scene/image.ts";
import type { Lighting, SceneObject } from "../../../pipeline/scene/scene.ts";
import { weave } from "../../../pipeline/scene/weave.ts";
import { type Loom, setUpLoom } from "../../../pipeline/scene/weave-options.ts";
import type { OverUnder } from "../../../pipeline/scene/weave-patterns.ts";
import { longestFloat, looseStrips } from "../../../pipeline/scene/weave-strips.ts";
import {
  aheadOfNeed,
  Choice,
  Controls,
  choice,
  counted,
  defineFigure,
  orbit,
  Readout,
  Row,
  SpaceView,
  Titled,
} from "../../kit/index.ts";
import { DraftGrid } from "./parts/DraftGrid.tsx";
import { DRAFT_FIELD, DRAFTS, SIDE } from "./parts/draft.ts";
import { FromAfar } from "./parts/FromAfar.tsx";
import { CHECKED, ROUNDED } from "./parts/houndstooth.ts";

const PATTERNS = choice<string>(
  "twill",
  Object.fromEntries(Object.keys(DRAFTS).map((n) => [n, n])),
);
const [SUN] = RAKING_LIGHT.lights;
/** A second sun, half a turn round, lights the cloth's back. */
const BOTH_SIDES: Lighting = {
  ...RAKING_LIGHT,
  lights: [SUN, { ...SUN, towardsLight: modulate(SUN.towardsLight, [-1, 1, -1]) }],
};
const DYES = { two: DYED, checked: CHECKED };

function describe(draft: OverUnder): string {
  const loose = looseStrips(draft).length;
  return loose > 0
    ? `This cloth falls apart: ${counted(loose, "strip")} would lift off the rest.`
    : `This cloth holds together. Its longest float is ${counted(longestFloat(draft), "crossing")}.`;
}

function woven(draft: OverUnder, dye: keyof typeof DYES): { loom: Loom; cloth: SceneObject } {
  const loom = setUpLoom({ ...ROUNDED, ...DYES[dye], pattern: draft, warps: SIDE, wefts: SIDE });
  return { loom, cloth: { mesh: weave(loom), material: SILK } };
}

const firstCloth = aheadOfNeed(inOneStep(() => woven(DRAFT_FIELD.initial, "two")));

export default defineFigure(
  {
    id: "loom",
    wide: true,
    state: {
      draft: DRAFT_FIELD,
      dye: choice("two", { two: "blue and gold", checked: "four and four" }),
      orbit: orbit(-16, -24),
    },
  },
  ({ state: { draft, dye }, fields }) => {
    const { loom, cloth } = useMemo(
      () => (draft === DRAFT_FIELD.initial && dye === "two" ? firstCloth() : woven(draft, dye)),
      [draft, dye],
    );
    const colorAt = (row: number, column: number): Rgb =>
      draft[row][column]
        ? loom.warpColors[column % loom.warpColors.length]
        : loom.weftColors[row % loom.weftColors.length];
    const choose = (name: string): void => fields.draft.set(DRAFTS[name]);
    const pattern = {
      value: DRAFT_FIELD.write(draft),
      spec: PATTERNS,
      set: choose,
      glideTo: choose,
    };
    return (
      <>
        <Row shares={[3, 4]}>
          <Titled title="The draft">
            <DraftGrid field={fields.draft} colorAt={colorAt} />
          </Titled>
          <SpaceView
            title="The cloth"
            label="The draft, woven in rounded strips and lit"
            orbit={fields.orbit}
            center={[0, -8, 0]}
            radius={228}
            objects={[cloth]}
            lighting={BOTH_SIDES}
          />
        </Row>
        <FromAfar
          title="Repeated"
          label="The same cloth, many times over"
          cloth={cloth}
          across={12}
          down={2}
        />
        <Controls>
          <Choice field={pattern} label="Pattern" />
          <Choice field={fields.dye} label="Dye" />
        </Controls>
        <Readout>{describe(draft)}</Readout>
      </>
    );
  },
);
