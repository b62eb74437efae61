// Primitive assembly: which vertices make up each face.
import type { Mesh } from "../scene/mesh.ts";

/** Triangles, polygons, lines or points: whichever the topology makes. Leftover indices make none. */
export function faceCount({ topology, indices, faceStarts }: Mesh): number {
  switch (topology) {
    case "triangles":
      return Math.floor(indices.length / 3);
    case "triangle-strip":
    case "triangle-fan":
      return Math.max(0, indices.length - 2);
    case "polygons":
      return faceStarts ? Math.max(0, faceStarts.length - 1) : 0;
    case "lines":
      return Math.floor(indices.length / 2);
    case "line-strip":
      return Math.max(0, indices.length - 1);
    case "points":
      return indices.length;
  }
}

export function cornerCount({ topology, faceStarts }: Mesh, face: number): number {
  if (topology === "triangles") return 3;
  if (topology === "polygons" && faceStarts) return faceStarts[face + 1] - faceStarts[face];
  if (topology === "points") return 1;
  return topology === "lines" || topology === "line-strip" ? 2 : 3;
}

/** The index of the vertex at one corner of a face. */
export function cornerVertex(mesh: Mesh, face: number, corner: number): number {
  const { indices } = mesh;
  switch (mesh.topology) {
    // #region triangle-corners
    case "triangles":
      return indices[face * 3 + corner];
    case "triangle-strip":
      // Every other triangle winds backwards, so its first two corners swap.
      return indices[face + (face % 2 === 1 && corner < 2 ? 1 - corner : corner)];
    case "triangle-fan":
      return indices[corner === 0 ? 0 : face + corner];
    // #endregion
    case "polygons":
      return indices[(mesh.faceStarts?.[face] ?? 0) + corner];
    case "lines":
      return indices[face * 2 + corner];
    case "line-strip":
    case "points":
      return indices[face + corner];
  }
}

export function faceVertices(mesh: Mesh, face: number): number[] {
  const vertices: number[] = [];
  for (let i = 0; i < cornerCount(mesh, face); i++) vertices.push(cornerVertex(mesh, face, i));
  return vertices;
}

/** A polygon with k corners counts as k − 2 triangles; lines and points as none. */
export function triangleCount(mesh: Mesh): number {
  const faces = faceCount(mesh);
  if (mesh.topology === "polygons") return (mesh.faceStarts?.[faces] ?? 0) - 2 * faces;
  return cornerCount(mesh, 0) === 3 ? faces : 0;
}

/** The triangles that fill a convex polygon. */
export function fan<T>(polygon: readonly T[]): [T, T, T][] {
  return polygon.slice(2).map((corner, i) => [polygon[0], polygon[i + 1], corner]);
}
