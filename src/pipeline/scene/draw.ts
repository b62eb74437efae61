// Settles every default before drawing starts, for the readable and the tuned renderer alike.

import { type Finish, placeLighting, type WorldLighting } from "../fragment/lighting.ts";
import { DEFAULT_SAMPLER, type Sampler } from "../fragment/sampler.ts";
import type { Texture } from "../fragment/texture.ts";
import { cornerCount, faceCount } from "../geometry/assembly.ts";
import type { ClipDepth } from "../geometry/convention.ts";
import { vertexNormals } from "../geometry/normals.ts";
import { isSmooth } from "../geometry/vertex-stage.ts";
import { type Viewport, viewportMatrix } from "../geometry/viewport.ts";
import type { WindowVertex } from "../geometry/window-vertex.ts";
import { IDENTITY, type Mat4, multiply, normalMatrix } from "../math/matrix.ts";
import type { PixelBox } from "../raster/coverage.ts";
import { checkMesh } from "./check-mesh.ts";
import { checkSampler, checkSettings } from "./check-settings.ts";
import type { Image, Rgb } from "./image.ts";
import type { Mesh } from "./mesh.ts";
import { DEFAULT_MATERIAL, type Scene, type SceneObject } from "./scene.ts";
import { DEFAULT_SETTINGS, type DrawState, type RenderSettings } from "./settings.ts";

/** One object, ready to draw. */
export interface Draw {
  readonly object: number;
  /** The number of its first face, counting over all objects. */
  readonly firstFace: number;
  readonly mesh: Mesh;
  readonly worldFromModel: Mat4;
  readonly worldFromNormal: Mat4;
  readonly clipFromModel: Mat4;
  readonly color: Rgb;
  readonly opacity: number;
  readonly finish: Finish;
  readonly texture: Texture | null;
  readonly sampler: Sampler;
  readonly state: DrawState;
}

/** What clipping and culling left of one face. Every visibility method starts from these. */
export interface WindowPolygon {
  readonly draw: Draw;
  /** Counted within its object. */
  readonly face: number;
  readonly corners: readonly WindowVertex[];
}

/** One frame, ready to draw. */
export interface Pass {
  readonly scene: Scene;
  readonly settings: RenderSettings;
  readonly draws: readonly Draw[];
  readonly lighting: WorldLighting;
  readonly clipDepth: ClipDepth;
  readonly windowFromNdc: Mat4;
  /** The pixels whose centres are in the viewport, and those of them that the frame has. */
  readonly viewportPixels: PixelBox;
  readonly scissor: PixelBox;
}

/** Like spreading, but a key that is present and `undefined` keeps the default. */
function withDefaults<T extends object>(defaults: T, given: Partial<T> = {}): T {
  const merged = { ...defaults };
  for (const key in defaults) if (given[key] !== undefined) merged[key] = given[key];
  return merged;
}

export function preparePass(
  scene: Scene,
  size: Pick<Image, "width" | "height">,
  options: Partial<RenderSettings> = {},
): Pass {
  const settings = withDefaults(DEFAULT_SETTINGS, options);
  checkSettings(settings);
  const { camera } = scene;
  const { clipDepth = "minus-one-to-one" } = camera;
  const viewport = settings.viewport ?? { x: 0, y: 0, width: size.width, height: size.height };
  const viewportPixels = pixelsOf(viewport);
  const clipFromWorld = multiply(camera.clipFromView, camera.viewFromWorld);

  let faces = 0;
  const draws = scene.objects.map((sceneObject, object): Draw => {
    const { mesh, worldFromModel = IDENTITY, material = {} } = sceneObject;
    const finish = withDefaults<Finish & Pick<Draw, "color" | "opacity">>(
      DEFAULT_MATERIAL,
      material,
    );
    const sampler = material.sampler
      ? withDefaults(DEFAULT_SAMPLER, material.sampler)
      : DEFAULT_SAMPLER;
    checkSampler(sampler);
    checkMesh(mesh, object);
    const firstFace = faces;
    faces += faceCount(mesh);
    const state = drawState(sceneObject, settings);
    return {
      object,
      firstFace,
      mesh: inOneShape(mesh, isSmooth({ state })),
      worldFromModel,
      worldFromNormal: normalMatrix(worldFromModel),
      clipFromModel: multiply(clipFromWorld, worldFromModel),
      color: finish.color,
      opacity: finish.opacity,
      finish,
      texture: (mesh.uvs && material.texture) ?? null,
      sampler,
      state,
    };
  });

  return {
    scene,
    settings,
    draws,
    lighting: placeLighting(camera, scene.lighting),
    clipDepth,
    windowFromNdc: viewportMatrix(viewport, clipDepth),
    viewportPixels,
    scissor: {
      left: Math.max(0, viewportPixels.left),
      bottom: Math.max(0, viewportPixels.bottom),
      right: Math.min(size.width, viewportPixels.right),
      top: Math.min(size.height, viewportPixels.top),
    },
  };
}

/** Hot loops are compiled anew whenever they meet a mesh with other keys, or keys in another order. */
function inOneShape(mesh: Mesh, needsNormals: boolean): Mesh {
  const { topology, positions, colors, uvs, indices, faceStarts, source } = mesh;
  const normals = needsNormals ? vertexNormals(mesh) : mesh.normals;
  return { topology, positions, normals, colors, uvs, indices, faceStarts, source };
}

function drawState({ mesh, state }: SceneObject, settings: RenderSettings): DrawState {
  const merged = state ? withDefaults<RenderSettings>(settings, state) : settings;
  if (state) checkSettings(merged);
  // Lines and points have no side to light.
  const shading = cornerCount(mesh, 0) < 3 ? "unlit" : merged.shading;
  const outline = merged.outline || settings.renderer === "wireframe";
  if (settings.renderer === "painter")
    return { ...merged, shading, backToFront: true, depthCompare: "always", depthWrite: false };
  return shading === merged.shading && outline === merged.outline
    ? merged
    : { ...merged, shading, outline };
}

/** By the top-left rule, so that a viewport holds the pixels of a rectangle drawn over it. */
function pixelsOf({ x, y, width, height }: Viewport): PixelBox {
  return {
    left: Math.ceil(x - 0.5) | 0,
    right: Math.ceil(x + width - 0.5) | 0,
    bottom: Math.floor(y + 0.5),
    top: Math.floor(y + height + 0.5),
  };
}
