// The tuned twin of `visiblePolygons`: from meshes to clipped and culled polygons in window space.
import type { Draw, Pass } from "../../scene/draw.ts";
import { cornerCount, cornerVertex, faceCount } from "../assembly.ts";
import { keptAreaSign } from "../cull.ts";
import { Clipper } from "./clipper.ts";
import {
  COLOR,
  CORNER_COUNT,
  DRAW,
  FACE,
  FIRST_CORNER,
  POLYGON_RECORD,
  PolygonList,
  recordSize,
  withRoom,
} from "./polygon-list.ts";
import { NOWHERE, Projector } from "./projector.ts";
import { SurfaceStage } from "./surface-stage.ts";
import { unfold, windsAs } from "./winding.ts";

export class GeometryStage {
  readonly list = new PolygonList();
  /** Faces with nothing inside the clip volume. */
  outside = 0;
  culled = 0;
  /** Faces that go on to be drawn, whole or cut. */
  whole = 0;
  cut = 0;
  /** Of the draw that ran last. */
  outcodes: Uint8Array = new Uint8Array(0);
  firstRecord = 0;

  private readonly projector = new Projector();
  private readonly clipper = new Clipper();
  private readonly surfaces = new SurfaceStage(this.list);
  /** The current face: its vertices, their records, and the records of what clipping left. */
  private vertices: Int32Array = new Int32Array(16);
  private records: Int32Array = new Int32Array(16);
  private clipped: Int32Array = new Int32Array(16);

  begin(pass: Pass): void {
    let doubles = 0;
    for (const draw of pass.draws) doubles += (draw.mesh.positions.length / 3) * recordSize(draw);
    this.list.reset(doubles);
    this.outside = this.culled = this.whole = this.cut = 0;
    this.projector.setPass(pass);
    this.clipper.setClipDepth(pass.clipDepth);
    this.surfaces.setLighting(pass.lighting);
  }

  runVertices(draw: Draw): void {
    const size = recordSize(draw);
    const count = draw.mesh.positions.length / 3;
    this.firstRecord = this.list.reserve(count * size);
    this.outcodes = withRoom(this.outcodes, count);
    this.projector.setDraw(draw);
    this.projector.projectAll(this.outcodes, this.list.vertices, this.firstRecord, size);
    this.surfaces.shadeVertices(draw, this.firstRecord);
  }

  runFaces(draw: Draw): void {
    const size = recordSize(draw);
    const { mesh, state } = draw;
    const { list, outcodes, firstRecord } = this;
    const { indices } = mesh;
    const faces = faceCount(mesh);
    const vertexCount = (mesh.positions.length / 3) | 0;
    const isTriangleList = mesh.topology === "triangles";
    const lit = state.shading !== "unlit";
    const keptSign = cornerCount(mesh, 0) < 3 ? 0 : keptAreaSign(state.cull, state.frontFace);
    const keepsAll = isTriangleList && !lit && keptSign === 0;
    for (let face = 0; face < faces; face++) {
      if (keepsAll) face = this.addWholeTriangles(draw, face, faces);
      if (face === faces) break;
      const count = isTriangleList ? 3 : cornerCount(mesh, face);
      if (count > this.vertices.length) {
        this.vertices = withRoom(this.vertices, count);
        this.records = withRoom(this.records, count);
      }
      const { vertices, records } = this;
      let anyOutside = 0;
      let allOutside = -1;
      for (let i = 0; i < count; i++) {
        const vertex = isTriangleList ? indices[face * 3 + i] | 0 : cornerVertex(mesh, face, i) | 0;
        vertices[i] = vertex;
        records[i] = firstRecord + vertex * size;
        const code = vertex >= 0 && vertex < vertexCount ? outcodes[vertex] : NOWHERE;
        anyOutside |= code;
        allOutside &= code;
      }
      if (allOutside !== 0 || anyOutside & NOWHERE) this.outside++;
      else if (anyOutside !== 0) this.cutFace(draw, face, count, keptSign);
      else if (keptSign !== 0 && !windsAs(keptSign, list.vertices, records, count)) this.culled++;
      else {
        if (lit) this.surfaces.shadeFace(draw, vertices, records, count);
        list.add(draw.object, face, records, count);
        this.whole++;
      }
    }
  }

  /** Adds triangles from `first` on while they lie wholly inside. Returns the first that does not. */
  private addWholeTriangles(draw: Draw, first: number, end: number): number {
    const size = recordSize(draw);
    const { list, outcodes, firstRecord } = this;
    const { indices, positions } = draw.mesh;
    const vertexCount = positions.length / 3;
    list.makeRoom(end - first, 3 * (end - first));
    const { corners, polygons } = list;
    let corner = list.cornersUsed;
    let at = list.count * POLYGON_RECORD;
    let face = first;
    for (; face < end; face++, corner += 3, at += POLYGON_RECORD) {
      const a = indices[3 * face] >>> 0;
      const b = indices[3 * face + 1] >>> 0;
      const c = indices[3 * face + 2] >>> 0;
      if (
        !(a < vertexCount && b < vertexCount && c < vertexCount) ||
        outcodes[a] | outcodes[b] | outcodes[c]
      )
        break;
      corners[corner] = firstRecord + (a | 0) * size;
      corners[corner + 1] = firstRecord + (b | 0) * size;
      corners[corner + 2] = firstRecord + (c | 0) * size;
      polygons[at + DRAW] = draw.object;
      polygons[at + FACE] = face;
      polygons[at + FIRST_CORNER] = corner;
      polygons[at + CORNER_COUNT] = 3;
    }
    list.cornersUsed = corner;
    list.count += face - first;
    this.whole += face - first;
    return face;
  }

  private cutFace(draw: Draw, face: number, count: number, keptSign: number): void {
    const size = recordSize(draw);
    if (draw.state.shading !== "unlit")
      this.surfaces.shadeFace(draw, this.vertices, this.records, count);
    const left = this.clipCorners(1, count, size);
    if (left === 0) {
      this.outside++;
    } else if (keptSign !== 0 && !windsAs(keptSign, this.list.vertices, this.clipped, left)) {
      this.culled++;
    } else if (count <= 3 || draw.state.outline) {
      this.cut++;
      this.addClipped(draw, face, left);
    } else {
      this.cut++;
      for (let second = 1; second + 1 < count; second++) {
        const part = this.clipCorners(second, 3, size);
        if (part > 0) this.addClipped(draw, face, part);
      }
    }
  }

  private addClipped(draw: Draw, face: number, count: number): void {
    if (!draw.state.outline) unfold(this.list.vertices, this.clipped, count);
    this.list.add(draw.object, face, this.clipped, count);
  }

  /** Clips the polygon of corner 0 and the corners from `second` on. Returns how many are left. */
  private clipCorners(second: number, count: number, size: number): number {
    const { clipper, projector, list } = this;
    clipper.makeRoom(count);
    for (let i = 0; i < count; i++) {
      const corner = i === 0 ? 0 : second + i - 1;
      projector.toClip(this.vertices[corner], clipper.records, i * size);
      for (let k = COLOR; k < size; k++)
        clipper.records[i * size + k] = list.vertices[this.records[corner] + k];
    }
    const left = clipper.clip(count, size);
    const first = list.reserve(left * size);
    this.clipped = withRoom(this.clipped, left);
    for (let i = 0; i < left; i++) {
      const record = first + i * size;
      if (!projector.toWindow(clipper.records, i * size, list.vertices, record)) return 0;
      for (let k = COLOR; k < size; k++) list.vertices[record + k] = clipper.records[i * size + k];
      this.clipped[i] = record;
    }
    return left;
  }
}
