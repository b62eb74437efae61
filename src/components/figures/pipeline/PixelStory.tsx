import { useMemo, useState } from "preact/hooks";
import { DAYLIGHT } from "../../../common/models/studio.ts";
import { lineOfSight } from "../../../pipeline/geometry/view-volume.ts";
import { viewportMatrix } from "../../../pipeline/geometry/viewport.ts";
import { IDENTITY, inverse, transformPoint } from "../../../pipeline/math/matrix.ts";
import { mix } from "../../../pipeline/math/vector.ts";
import { pixelCenter } from "../../../pipeline/raster/coverage.ts";
import { render } from "../../../pipeline/render.ts";
import { vec3At } from "../../../pipeline/scene/mesh.ts";
import { decidingEvent, faceSource } from "../../../pipeline/trace/event-origin.ts";
import { historyOf } from "../../../pipeline/trace/render-traced.ts";
import {
  Area,
  CloseUp,
  counted,
  Dot,
  defineFigure,
  Frustum,
  faceName,
  HistoryList,
  HistoryWorking,
  InSpace,
  Line,
  orbit,
  PixelGrid,
  point,
  Readout,
  Row,
  Secondary,
  SpaceView,
  Swatch,
  Titled,
  useFrame,
} from "../../kit/index.ts";
import { PER_PIXEL_LIGHT, PICTURE, QUESTIONED_PIXEL, shotOf } from "./model/shot.ts";
import { useSubject } from "./model/subject.ts";

const { width, height } = PICTURE;
const ndcFromWindow = inverse(viewportMatrix({ x: 0, y: 0, width, height })) ?? IDENTITY;

export default defineFigure(
  {
    id: "pixel-history",
    wide: true,
    state: {
      pixel: point(QUESTIONED_PIXEL, [0, width - 1], [0, height - 1], 1),
      orbit: orbit(66, 24),
    },
  },
  ({ state: { pixel }, fields }) => {
    const subject = useSubject();
    const { scene, worldFromModel, eye, target } = shotOf(subject);
    const frame = useFrame(width, height);
    const scratch = useFrame(width, height);
    useMemo(() => render(scene, frame, PER_PIXEL_LIGHT), [subject]);
    const history = useMemo(
      () => historyOf(scene, scratch, PER_PIXEL_LIGHT, pixel),
      [subject, pixel],
    );

    // A choice of row holds only for the pixel and model that it was made for.
    const [chosen, setChosen] = useState({ pixel, subject, row: -1 });
    const deciding = decidingEvent(history);
    const row =
      chosen.pixel === pixel && chosen.subject === subject && chosen.row >= 0
        ? chosen.row
        : deciding;
    const event = history.events[row];
    const corners =
      event?.vertices.map((vertex) => vec3At(scene.objects[event.object].mesh.positions, vertex)) ??
      [];
    const [ndcX, ndcY] = transformPoint(ndcFromWindow, [...pixelCenter(pixel), 0]);
    const sight = lineOfSight(scene.camera, [ndcX, ndcY]);
    return (
      <>
        <Row>
          <PixelGrid
            title="Pick a pixel"
            image={frame}
            picked={fields.pixel}
            label={`The picture of ${subject.name}`}
          ></PixelGrid>
          <Secondary>
            <SpaceView
              title="Its line of sight"
              label="The line from the eye through that pixel, and the triangles that it meets"
              orbit={fields.orbit}
              center={mix(eye, target, 0.84)}
              radius={1.25}
              objects={scene.objects}
              lighting={DAYLIGHT}
            >
              <Frustum camera={scene.camera} />
              {sight && <Line points={[eye, sight.far]} term="picked" />}
              {sight && <Dot at={sight.near} term="picked" radius={3.5} />}
              <InSpace matrix={worldFromModel}>
                <Area points={corners} term="picked" opacity={0.6} />
                <Line points={corners} closed term="picked" behind="shown" />
              </InSpace>
            </SpaceView>
          </Secondary>
        </Row>
        <div class="history">
          <Row shares={[2, 3.3, 3.7]}>
            <Secondary>
              <CloseUp image={frame} pixel={pixel} event={event} />
            </Secondary>
            <Titled title={`The history of pixel (${pixel.join(", ")})`}>
              <HistoryList
                history={history}
                selected={row}
                onSelect={(row) => setChosen({ pixel, subject, row })}
              />
            </Titled>
            <Titled title={event ? `The fragment from ${faceName(event)}` : "No fragment"}>
              {event ? (
                <HistoryWorking event={event} source={faceSource(event, scene.objects)} />
              ) : (
                <p>
                  No triangle covers this pixel's centre, so it keeps the colour that the picture
                  was cleared to.
                </p>
              )}
            </Titled>
          </Row>
        </div>
        <Readout unseen>
          Pixel ({pixel.join(", ")}) met {counted(history.events.length, "fragment")}, and ended as{" "}
          <Swatch color={history.end.color} />.
        </Readout>
      </>
    );
  },
);
