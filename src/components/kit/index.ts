// Everything that a figure is built from. docs/writing-a-lesson.md shows it in use.

export { aheadOfNeed, eachAheadOfNeed, warmUpWith } from "../../common/ahead-of-need.ts";
export {
  brief,
  counted,
  equals,
  fixed,
  plain,
  plainTuple,
  tuple,
  whole,
} from "../../common/format.ts";
export { AXIS_TERMS, CORNER_COLORS, CORNER_TERMS, type Term } from "../../common/terms.ts";
export { BreakIt } from "./BreakIt.tsx";
export { Choice } from "./controls/Choice.tsx";
export { NumberBox } from "./controls/NumberBox.tsx";
export { Reorder } from "./controls/Reorder.tsx";
export { Slider } from "./controls/Slider.tsx";
export { currentStep, Stepper } from "./controls/Stepper.tsx";
export { Toggle } from "./controls/Toggle.tsx";
export { defineFigure } from "./Figure.tsx";
export { Controls, Readout, Row, Secondary, Stack, Titled } from "./layout.tsx";
export { CloseUp } from "./numbers/CloseUp.tsx";
export { CountLegend } from "./numbers/CountLegend.tsx";
export { cssColor, Formula, Fraction, Num, Swatch, Tinted, Tuple } from "./numbers/formula.tsx";
export { faceName, HistoryList, HistoryWorking } from "./numbers/HistoryView.tsx";
export { MatrixView, VectorView } from "./numbers/MatrixView.tsx";
export { SPACE_NAMES, VertexTable } from "./numbers/VertexTable.tsx";
export { Components, Factor, Letter, Working } from "./numbers/working.tsx";
export { CameraView } from "./space/CameraView.tsx";
export { FlatView } from "./space/FlatView.tsx";
export { InSpace } from "./space/InSpace.tsx";
export { type SpaceTap, SpaceView } from "./space/SpaceView.tsx";
export { Axes, Floor, Frustum } from "./space/scenery.tsx";
export { tappedVertex } from "./space/tapped-vertex.ts";
export { Diagram, multiples } from "./stage/Diagram.tsx";
export { drawShot, rehearse } from "./stage/draw-shot.ts";
export { CornerHandles, Handle } from "./stage/Handle.tsx";
export { ImageView } from "./stage/ImageView.tsx";
export { Area, Arrow, Cross, Dot, Dots, Fade, Label, Line, Lines } from "./stage/marks.tsx";
export { PixelGrid, PixelMark } from "./stage/PixelGrid.tsx";
export { Angle, Curve, PlaneAxes } from "./stage/plot.tsx";
export { boxCorners, HeldArrow, InColor, rectangle, Shape } from "./stage/shapes.tsx";
export { useStage } from "./stage/stage.ts";
export { useFrame } from "./stage/use-frame.ts";
export { choice, index, orbit, pick, point, range, toggle, valuesOf } from "./state/fields.ts";
export { order } from "./state/order.ts";
export { useEach } from "./state/use-each.ts";
export { useRedraw, useSteps } from "./state/use-steps.ts";
