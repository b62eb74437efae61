// The tuned twin of painter.ts.
import {
  CORNER_COUNT,
  DEPTH,
  DRAW,
  FIRST_CORNER,
  INVERSE_W,
  POLYGON_RECORD,
  type PolygonList,
  withRoom,
} from "../../geometry/tuned/polygon-list.ts";
import type { Pass } from "../../scene/draw.ts";
import { sortDescending } from "./sort.ts";

export class DrawingOrder {
  private order: Int32Array = new Int32Array(0);
  private spare: Int32Array = new Int32Array(0);
  private distances: Float64Array = new Float64Array(0);

  /** The polygons' numbers: first those drawn as they come, then the rest, farthest first. */
  of(list: PolygonList, { draws, lighting }: Pass): Int32Array {
    this.order = withRoom(this.order, list.count);
    const { order } = this;
    const { polygons, corners, vertices, count } = list;
    if (!draws.some(({ state }) => state.backToFront)) {
      for (let i = 0; i < count; i++) order[i] = i;
      return order;
    }
    let placed = 0;
    for (let i = 0; i < count; i++) {
      if (!draws[polygons[i * POLYGON_RECORD + DRAW]].state.backToFront) order[placed++] = i;
    }

    this.distances = withRoom(this.distances, count);
    const { distances } = this;
    const inPerspective = lighting.eye[3] !== 0;
    const firstSorted = placed;
    for (let i = 0; i < count; i++) {
      const at = i * POLYGON_RECORD;
      if (!draws[polygons[at + DRAW]].state.backToFront) continue;
      let sum = 0;
      for (let k = 0; k < polygons[at + CORNER_COUNT]; k++) {
        const record = corners[polygons[at + FIRST_CORNER] + k];
        sum += inPerspective ? 1 / vertices[record + INVERSE_W] : vertices[record + DEPTH];
      }
      distances[i] = sum / polygons[at + CORNER_COUNT];
      order[placed++] = i;
    }
    this.spare = withRoom(this.spare, count);
    sortDescending(order, this.spare, distances, firstSorted, count);
    return order;
  }
}
