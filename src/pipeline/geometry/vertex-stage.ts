import { directionTo, lightSurface, type WorldLighting } from "../fragment/lighting.ts";
import { transform, transformDirection, transformPoint } from "../math/matrix.ts";
import { centroid, dot, modulate, normalize, scale, type Vec3 } from "../math/vector.ts";
import type { Draw } from "../scene/draw.ts";
import type { Rgba } from "../scene/image.ts";
import { vec3At } from "../scene/mesh.ts";
import { faceVertices } from "./assembly.ts";
import { packSurface, type Surface } from "./attributes.ts";
import type { ClipVertex } from "./clip.ts";
import { areaNormal, vertexNormals } from "./normals.ts";

/** One face's corners in clip space, lit as far as the shading lights before clipping. */
export function transformFace(draw: Draw, face: number, lighting: WorldLighting): ClipVertex[] {
  const vertices = faceVertices(draw.mesh, face);
  const surfaces = lightFace(
    vertices.map((vertex) => surfaceAt(draw, vertex)),
    draw,
    lighting,
  );
  return vertices.map((vertex, i) => ({
    clip: transform(draw.clipFromModel, [...vec3At(draw.mesh.positions, vertex), 1]),
    attributes: packSurface(surfaces[i]),
  }));
}

export function isSmooth({ state }: Pick<Draw, "state">): boolean {
  return state.shading === "gouraud" || state.shading === "phong";
}

function surfaceAt(draw: Draw, vertex: number): Surface {
  const { positions, colors, uvs } = draw.mesh;
  const [r, g, b, a] = colors?.subarray(vertex * 4, vertex * 4 + 4) ?? [...draw.color, 1];
  const normal: Vec3 = isSmooth(draw) ? vec3At(vertexNormals(draw.mesh), vertex) : [0, 0, 0];
  return {
    color: [r, g, b, a * draw.opacity],
    uv: uvs ? [uvs[vertex * 2], uvs[vertex * 2 + 1]] : [0, 0],
    highlight: [0, 0, 0],
    normal: normalize(transformDirection(draw.worldFromNormal, normal)),
    world: transformPoint(draw.worldFromModel, vec3At(positions, vertex)),
  };
}

function lightFace(corners: Surface[], draw: Draw, lighting: WorldLighting): Surface[] {
  const { shading, frontFace } = draw.state;
  if (shading === "unlit") return corners;
  const points = corners.map(({ world }) => world);
  const spanning =
    shading === "flat" && lighting.flatAt === "first-vertex" ? points.slice(0, 3) : points;
  const front = scale(normalize(areaNormal(spanning)), frontFace === "clockwise" ? -1 : 1);
  const seenSide = scale(front, dot(front, directionTo(lighting.eye, points[0])) < 0 ? -1 : 1);
  const lit = (corner: Surface, point: Vec3, normal: Vec3): Surface => {
    const { tint, highlight } = lightSurface(point, normal, draw.finish, lighting);
    const color: Rgba = modulate(corner.color, [...tint, 1]);
    return { ...corner, color, highlight };
  };

  if (shading === "flat") {
    const point = lighting.flatAt === "centroid" ? centroid(points) : points[0];
    return corners.map((corner) => lit(corner, point, lighting.twoSided ? seenSide : front));
  }
  // Judged by the normals themselves, so that a mesh wound against its normals is still lit.
  const turnedAway = dot(centroid(corners.map(({ normal }) => normal)), seenSide) < 0;
  return corners.map((corner) => {
    const normal = scale(corner.normal, lighting.twoSided && turnedAway ? -1 : 1);
    return shading === "gouraud" ? lit(corner, corner.world, normal) : { ...corner, normal };
  });
}
