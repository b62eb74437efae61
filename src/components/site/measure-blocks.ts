// A lesson's blocks are laid out only near the screen (see prose.css), since a whole lesson at once
// blocks a slow phone. This lays out a few a frame, so that each remembers its true height.

const BLOCKS_PER_FRAME = 3;

export async function measureBlocks(): Promise<void> {
  const blocks = [
    ...document.querySelectorAll<HTMLElement>(
      ".sl-markdown-content > *, .sl-markdown-content > :is(astro-island, .practice) > *",
    ),
  ];
  while (blocks.length > 0) {
    await new Promise(requestAnimationFrame);
    const some = blocks
      .splice(0, BLOCKS_PER_FRAME)
      .filter((block) => getComputedStyle(block).contentVisibility === "auto");
    for (const { style } of some) style.contentVisibility = "visible";
    requestAnimationFrame(() => {
      for (const { style } of some) style.contentVisibility = "";
    });
  }
}
