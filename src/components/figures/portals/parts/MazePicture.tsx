import type { HTMLAttributes, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Maze, Viewer } from "../../../../pipeline/scene/maze.ts";
import { MAZE_SETTINGS } from "../../../../pipeline/visibility/portals/maze-scene.ts";
import type { VisibleWall } from "../../../../pipeline/visibility/portals/walls.ts";
import { StageBox, type ViewProps } from "../../../kit/stage/StageBox.tsx";
import { usePlaneStage, useStageSize } from "../../../kit/stage/stage.ts";
import { useDrawing } from "../../../kit/stage/use-drawing.ts";
import { decoratedScene } from "./decor.ts";
import { ASPECT } from "./plans.ts";

interface Props extends ViewProps {
  maze: Maze;
  viewer: Viewer;
  walls: readonly VisibleWall[];
  input?: HTMLAttributes<HTMLDivElement>;
}

/** Floor, ceiling and some stretches of wall, with no depth test. Marks on it are in NDC. */
export function MazePicture({ maze, viewer, walls, ...view }: Props): JSX.Element {
  const size = useStageSize(ASPECT);
  const stage = usePlaneStage(size, [-1, 1], [-1, 1]);
  // Its meshes are new each time, so an unchanged view is known by its numbers.
  const scene = useMemo(
    () => decoratedScene(maze, viewer, walls),
    [maze, JSON.stringify([viewer, walls])],
  );
  const image = useDrawing(size, { scene, settings: MAZE_SETTINGS });
  return <StageBox kind="space" size={size} stage={stage} image={image} {...view} />;
}
