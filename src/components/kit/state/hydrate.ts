import type { ClientDirective } from "astro";
import { REQUEST_EVENT } from "./links.ts";
import { sayNotLoaded, whenNeeded } from "./when-needed.ts";

/** `client:figure`: hydrate when the figure is needed, or at once if a link sets it. */
const hydrateFigure: ClientDirective = (load, _options, island) => {
  const start = whenNeeded(island.children, load);
  island.addEventListener(REQUEST_EVENT, start);
  island.addEventListener("astro:hydration-error", () => sayNotLoaded(island), { once: true });
  if (island.querySelector("[data-request]")) void start();
};

export default hydrateFigure;
