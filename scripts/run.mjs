// Every public npm script starts here. It imports no package, so it runs on a fresh clone.
import {
  ensureDependencies,
  ensureRecentNode,
  runNode,
  runSideBySide,
  toolPath,
} from "./toolchain.mjs";

const astro = () => toolPath("astro", "astro");
const biome = () => toolPath("@biomejs/biome", "biome");
const playwright = () => toolPath("@playwright/test", "playwright");
const tsc = () => toolPath("typescript", "tsc");

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const tasks = {
  // Search needs the built index, so readers get the built site and authors use `dev`.
  start: (args) => {
    tasks.build([]);
    runNode([astro(), "preview", "--ignore-lock", ...args]);
  },
  dev: (args) => runNode([astro(), "dev", "--ignore-lock", ...args]),
  build: (args) => runNode([astro(), "build", ...args]),
  format: (args) => runNode([biome(), "check", "--write", ...args]),
  lint: () => {
    runNode([biome(), "check", "--error-on-warnings"]);
    runNode([astro(), "check", "--minimumFailingSeverity", "warning"]);
  },
  "test:unit": (args) => {
    runNode([tsc(), "-p", "tsconfig.lib.json"]);
    runNode([toolPath("vitest", "vitest"), "run", ...args]);
  },
  "test:browser": (args) => {
    tasks.build([]);
    runNode([playwright(), "test", ...args]);
  },
  "lint-and-build": () => {
    tasks.lint([]);
    tasks.build([]);
  },
  // The linters and the build keep only one core busy, so they run beside the unit tests.
  test: async () => {
    const [, script] = process.argv;
    await runSideBySide([script, "test:unit"], [script, "lint-and-build"]);
    runNode([playwright(), "test"]);
  },
  screenshots: (args) => {
    tasks.build([]);
    runNode(["test/tools/screenshots.ts", ...args]);
  },
  pin: () => runNode(["test/tools/pin-exercises.ts"]),
  bench: (args) => {
    const needsSite =
      !args.includes("frames") || args.includes("figures") || args.includes("grading");
    if (needsSite) tasks.build(["--silent"]);
    runNode(["test/bench/main.ts", ...args]);
  },
};

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, name)) {
  console.error(`Unknown task "${name}". Choose one of: ${Object.keys(tasks).join(", ")}.`);
  process.exit(2);
}
ensureRecentNode();
ensureDependencies();
await tasks[name](args);
