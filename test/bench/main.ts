// Usage: npm run bench -- [frames] [figures] [grading] [--rounds N] [--only TEXT] [--site DIR] [--llvmpipe]
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { launchOptions, llvmpipeOptions } from "../support/chromium.ts";
import { serveSite } from "../support/site.ts";
import { benchFigures } from "./figures.ts";
import { benchFrames } from "./frames.ts";
import { benchGrading } from "./grading.ts";

const PARTS = { frames: benchFrames, figures: benchFigures, grading: benchGrading };

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "31" },
    only: { type: "string", default: "" },
    llvmpipe: { type: "boolean", default: false },
    site: { type: "string", default: "dist" },
  },
});
const rounds = Number(values.rounds);
if (!(Number.isInteger(rounds) && rounds > 0))
  refuse(`--rounds must be a whole number above 0, not "${values.rounds}"`);
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) refuse(`"${unknown}" is none of ${Object.keys(PARTS).join(", ")}`);
if (values.only && positionals.length !== 1) refuse("--only needs one part: frames or figures");

const peer = values.llvmpipe ? "llvmpipe" : "SwiftShader";
const site = await serveSite(values.site);
const browser = await chromium.launch(
  await (values.llvmpipe ? llvmpipeOptions() : launchOptions()),
);
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`,
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    console.log(`\n## ${name}\n`);
    await PARTS[name](browser, { rounds, only: values.only, site: site.url, peer });
  }
} finally {
  await browser.close();
  site.close();
}
