import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/unit/**/*.test.ts"],
    // No test replaces a module or a global, so files can share what is already loaded and compiled.
    isolate: false,
    // The command's tests start it from its source a hundred times.
    env: { NODE_COMPILE_CACHE: resolve("node_modules/.cache/node") },
    maxWorkers: "100%",
    // The timeout only catches a hang: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
