// Whether the reader is in the middle of a drag or a glide, when a quick picture beats a fine one.

const movers = new Set<unknown>();
let motions = 0;
const waiting: (() => void)[] = [];

export function isMoving(): boolean {
  return movers.size > 0;
}

/** A number for the present drag or glide, or 0 if there is none. */
export function currentMotion(): number {
  return isMoving() ? motions : 0;
}

export function setMoving(mover: unknown, moving: boolean): void {
  if (moving && !isMoving()) motions++;
  if (moving) movers.add(mover);
  else if (movers.delete(mover) && !isMoving()) for (const wake of waiting) wake();
}

export function whenMotionEnds(wake: () => void): void {
  waiting.push(wake);
}

if (typeof document !== "undefined") {
  // A menu or another window can swallow the release, so a move with no button down counts as one.
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    addEventListener(
      type,
      ({ buttons }) => setMoving(document, buttons === 1 && type !== "pointercancel"),
      true,
    );
  }
}
