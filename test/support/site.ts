// Serves the built site under a path that the build knows nothing of.
import { createServer } from "node:http";
import sirv from "sirv";
import { unlessStalled } from "./stalls.ts";

const BASE = "/some/course/";

export async function serveSite(folder = "dist") {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(BASE)) return response.writeHead(404).end();
    request.url = request.url.slice(BASE.length - 1);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    close: () => {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Scrolls to each figure and exercise in turn, and waits until it is live. */
export async function loadEveryFigure(page) {
  // So that whatever is off the screen can be measured and photographed.
  await page.addStyleTag({ content: "* { content-visibility: visible !important }" });
  const loading = page.evaluate(async () => {
    const waiting = "[data-figure]:not([data-state]), [data-exercise]:not([data-live])";
    // Looked up and scrolled to in every frame, as the page may move before a figure notices.
    for (let next = document.querySelector(waiting); next; next = document.querySelector(waiting)) {
      next.scrollIntoView({ behavior: "instant" });
      await new Promise(requestAnimationFrame);
    }
    await document.fonts.ready;
  });
  await unlessStalled(page, loading);
}

/** Waits for pictures that are drawn in the background. */
export function untilDrawn(page) {
  return page.waitForFunction(() => !document.documentElement.dataset.drawing);
}
