// A lesson's blocks are laid out only near the screen (see prose.css), since a whole lesson at once
// blocks a slow phone. This lays out a few a frame, so that each remembers its true height.

/** A figure, an exercise or an excerpt takes as long as this many paragraphs, and has a frame to itself. */
const PARAGRAPHS_A_FRAME = 4;

export async function measureBlocks(): Promise<void> {
  const blocks = document.querySelectorAll<HTMLElement>(
    ".sl-markdown-content > *, .sl-markdown-content > :is(astro-island, .practice) > *",
  );
  await new Promise(requestAnimationFrame);
  let room = PARAGRAPHS_A_FRAME;
  for (const block of blocks) {
    const cost = block.matches("p, ul") ? 1 : PARAGRAPHS_A_FRAME;
    if (getComputedStyle(block).contentVisibility !== "auto") continue;
    if (cost > room) {
      await new Promise(requestAnimationFrame);
      room = PARAGRAPHS_A_FRAME;
    }
    room -= cost;
    block.style.contentVisibility = "visible";
    requestAnimationFrame(() => block.style.removeProperty("content-visibility"));
  }
}
