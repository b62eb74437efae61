// A lesson's blocks are laid out only near the screen (see prose.css), since a whole lesson at once
// blocks a slow phone. This lays out a few a frame, so that each remembers its true height.

const BLOCKS_PER_FRAME = 3;

export async function measureBlocks(): Promise<void> {
  const candidates = document.querySelectorAll<HTMLElement>(
    ".sl-markdown-content > *, .sl-markdown-content > :is(astro-island, div) > *",
  );
  const blocks = [...candidates].filter(
    (block) => getComputedStyle(block).contentVisibility === "auto",
  );
  for (let i = 0; i < blocks.length; i += BLOCKS_PER_FRAME) {
    const some = blocks.slice(i, i + BLOCKS_PER_FRAME);
    await new Promise(requestAnimationFrame);
    for (const { style } of some) style.contentVisibility = "visible";
    requestAnimationFrame(() => {
      for (const { style } of some) style.contentVisibility = "";
    });
  }
}
