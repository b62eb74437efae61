import { BLEND_OVER } from "../../pipeline/fragment/blend.ts";
import type { Rgb, Rgba } from "../../pipeline/scene/image.ts";
import type { Lighting, SceneObject } from "../../pipeline/scene/scene.ts";

/** Behind whatever a camera sees, in both themes: a pixel's colour is data, and must not change. */
export const BACKDROP: Rgba = [0.64, 0.78, 0.84, 1];

/** A warm sun and a cool fill. They are fixed in the world, so all views of a scene agree. */
export const DAYLIGHT: Lighting = {
  ambient: [0.4, 0.41, 0.45],
  lights: [
    { kind: "directional", towardsLight: [0.45, 0.8, 0.65], color: [0.72, 0.68, 0.6] },
    { kind: "directional", towardsLight: [-0.8, 0.25, -0.3], color: [0.2, 0.23, 0.28] },
  ],
};

function outlineOf(
  object: SceneObject,
  color: Rgb,
  opacity: number,
  depthOffset: number,
): SceneObject {
  return {
    ...object,
    mesh: { ...object.mesh, colors: undefined },
    material: { color, opacity },
    state: { outline: true, shading: "unlit", blend: BLEND_OVER, depthWrite: false, depthOffset },
  };
}

/** Faint edges, for what is not there: not drawn yet, or cut away. List it after the solids. */
export function ghostOf(object: SceneObject): SceneObject {
  return outlineOf(object, [0.5, 0.5, 0.52], 0.4, 0.0005);
}

/** Dark edges that lie on the solid object, in an outside view. List it after the solids. */
export function edgesOver(object: SceneObject): SceneObject {
  return outlineOf(object, [0.1, 0.1, 0.12], 0.35, -0.0012);
}

/** Half the work, where the backs of faces are culled or too dark to show an edge. */
export function frontEdgesOver(object: SceneObject): SceneObject {
  const edges = edgesOver(object);
  return { ...edges, state: { ...edges.state, cull: "back" } };
}

export function translucent(object: SceneObject, opacity: number): SceneObject {
  return {
    ...object,
    material: { ...object.material, opacity: opacity * (object.material?.opacity ?? 1) },
    state: { ...object.state, blend: BLEND_OVER, backToFront: true, depthWrite: false },
  };
}

/** Puts the backs of the faces in shadow, so that an opened model looks hollow. */
export function withDarkInside(object: SceneObject): SceneObject[] {
  const inside: SceneObject = {
    ...object,
    material: { ...object.material, diffuse: 0.12, specular: [0, 0, 0] },
    state: { ...object.state, cull: "front" },
  };
  return [{ ...object, state: { ...object.state, cull: "back" } }, inside];
}
