import { cross, dot, mapVector, type Vec3, type Vec4, xyz } from "./vector.ts";

/**
 * Four rows, so that source code reads as the matrix does on paper: `m[row][column]`.
 * Vectors are columns, and a matrix is named destination-from-source: `clipFromView`.
 */
export type Mat4 = readonly [Vec4, Vec4, Vec4, Vec4];

export const IDENTITY: Mat4 = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];

export function matrixOf(entry: (row: number, column: number) => number): Mat4 {
  const row = (r: number): Vec4 => [entry(r, 0), entry(r, 1), entry(r, 2), entry(r, 3)];
  return [row(0), row(1), row(2), row(3)];
}

export function column(m: Mat4, index: number): Vec4 {
  return [m[0][index], m[1][index], m[2][index], m[3][index]];
}

/** Also turns a matrix for column vectors into Direct3D's for row vectors, and back. */
export function transpose(m: Mat4): Mat4 {
  return matrixOf((r, c) => m[c][r]);
}

// #region transform
export function transform(m: Mat4, v: Vec4): Vec4 {
  return [dot(m[0], v), dot(m[1], v), dot(m[2], v), dot(m[3], v)];
}
// #endregion

/** For affine matrices: w is dropped, not divided by. */
export function transformPoint(m: Mat4, [x, y, z]: Vec3): Vec3 {
  return xyz(transform(m, [x, y, z, 1]));
}

export function transformDirection(m: Mat4, [x, y, z]: Vec3): Vec3 {
  return xyz(transform(m, [x, y, z, 0]));
}

/** The product as written, so the last matrix acts first. */
export function multiply(...matrices: readonly Mat4[]): Mat4 {
  if (matrices.length === 0) return IDENTITY;
  return matrices.reduce((a, b) => [
    rowTimes(a[0], b),
    rowTimes(a[1], b),
    rowTimes(a[2], b),
    rowTimes(a[3], b),
  ]);
}

/** The rows of `m`, weighted by the entries of `row`. */
function rowTimes(row: Vec4, m: Mat4): Vec4 {
  let [x, y, z, w] = [0, 0, 0, 0];
  for (let i = 0; i < 4; i++) {
    x += row[i] * m[i][0];
    y += row[i] * m[i][1];
    z += row[i] * m[i][2];
    w += row[i] * m[i][3];
  }
  return [x, y, z, w];
}

/** The signed determinant of what is left without one row and one column. */
function cofactor(m: Mat4, row: number, skippedColumn: number): number {
  const kept = (i: number, skipped: number): number => (i < skipped ? i : i + 1);
  const keptRow = (r: number): Vec3 => {
    const entries = m[kept(r, row)];
    return [
      entries[kept(0, skippedColumn)],
      entries[kept(1, skippedColumn)],
      entries[kept(2, skippedColumn)],
    ];
  };
  const [a, b, c] = [keptRow(0), keptRow(1), keptRow(2)];
  return (row + skippedColumn) % 2 === 0 ? dot(a, cross(b, c)) : -dot(a, cross(b, c));
}

export function determinant(m: Mat4): number {
  const cofactors = mapVector(m[0], (_, c) => cofactor(m, 0, c));
  return dot(m[0], cofactors);
}

/** `undefined` if the matrix flattens space, which cannot be undone. */
export function inverse(m: Mat4): Mat4 | undefined {
  const volume = determinant(m);
  const result = matrixOf((r, c) => cofactor(m, c, r) / volume);
  return result.flat().every(Number.isFinite) ? result : undefined;
}

/** The inverse of a rotation followed by a translation. */
export function rigidInverse(m: Mat4): Mat4 {
  const offset = xyz(column(m, 3));
  const row = (index: number): Vec4 => {
    const axis = xyz(column(m, index));
    return [...axis, -dot(axis, offset)];
  };
  return [row(0), row(1), row(2), [0, 0, 0, 1]];
}

/**
 * Carries normals: the inverse transpose of the 3×3 part. If that part flattens the model, its
 * cofactors alone still give the direction.
 */
export function normalMatrix(m: Mat4): Mat4 {
  const [a, b, c] = [xyz(m[0]), xyz(m[1]), xyz(m[2])];
  const cofactors = [cross(b, c), cross(c, a), cross(a, b)];
  const volume = dot(a, cofactors[0]) || 1;
  const row = (of: Vec3): Vec4 => [of[0] / volume, of[1] / volume, of[2] / volume, 0];
  return [row(cofactors[0]), row(cofactors[1]), row(cofactors[2]), [0, 0, 0, 1]];
}

/** The storage order of OpenGL, WebGL and WebGPU. */
export function toColumnMajor(m: Mat4): number[] {
  return transpose(m).flat();
}

export function fromColumnMajor(entries: ArrayLike<number>): Mat4 {
  return matrixOf((r, c) => entries[c * 4 + r]);
}
