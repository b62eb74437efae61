/** Its controls are on the page already, and would otherwise do nothing without a word. */
export function sayNotLoaded(host: Element): void {
  const problem = Object.assign(document.createElement("p"), {
    className: "problem",
    role: "alert",
    textContent: "This could not be loaded. Check your connection, and reload the page.",
  });
  (host.querySelector(".figure-body") ?? host).prepend(problem);
}

/**
 * Runs what `load` gives when one of the elements nears the screen, or the page is printed. Returns
 * a way to run it at once.
 */
export function whenNeeded(
  elements: Iterable<Element>,
  load: () => Promise<() => unknown>,
): () => Promise<void> {
  let loading: ReturnType<typeof load> | undefined;
  let started = false;
  const loaded = (): ReturnType<typeof load> => {
    loading ??= load();
    return loading;
  };
  const start = async (): Promise<void> => {
    const run = await loaded();
    if (started) return;
    started = true;
    await run();
  };
  const observer = new IntersectionObserver(
    async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      await loaded();
      // In a task of its own, and after the pictures that are being drawn already.
      do await new Promise((resolve) => setTimeout(resolve));
      while (document.querySelector("html[data-drawing~=missing]"));
      await start();
    },
    { rootMargin: "600px" },
  );
  for (const element of elements) observer.observe(element);
  // Printing waits for no download, so the code is fetched beforehand, in a quiet moment.
  (globalThis.requestIdleCallback ?? setTimeout)(() => void loaded());
  addEventListener("beforeprint", start);
  return start;
}
