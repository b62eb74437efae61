// Finds a Chromium without downloading one where that can be avoided.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

const ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  // WebGL2 on SwiftShader even where there is a GPU: the parity tests know its subpixel bits.
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // Pages would be painted on SwiftShader too, many times slower than by the ordinary software path.
  "--disable-gpu-compositing",
];

function installedBrowser() {
  const names = ["google-chrome", "chromium", "chromium-browser", "microsoft-edge"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
  ].find((path) => existsSync(path));
}

async function packagedBrowser() {
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const bin = join(dirname(fileURLToPath(import.meta.resolve("@sparticuz/chromium"))), "../bin");
  const executablePath = await packaged.executablePath();
  const libraries = join(await inflate(join(bin, "al2023.tar.br")), "lib");
  const env = { ...process.env, LD_LIBRARY_PATH: libraries };
  // With no font configuration at all, Chromium draws no text.
  if (!existsSync("/etc/fonts/fonts.conf")) {
    env.FONTCONFIG_PATH = await inflate(join(bin, "fonts.tar.br"));
  }
  return { executablePath, env };
}

export async function launchOptions() {
  const executablePath = process.env.RASTERBOOK_CHROMIUM ?? installedBrowser();
  if (executablePath) return { executablePath, args: ARGS };
  if (process.platform === "linux" && process.arch === "x64") {
    return { ...(await packagedBrowser()), args: ARGS };
  }
  if (!existsSync(chromium.executablePath())) {
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  }
  return { args: ARGS };
}

/** WebGL2 on Mesa's software renderer instead. It needs Linux, Mesa's EGL, and a full Chromium. */
export async function llvmpipeOptions() {
  const { args, env = process.env, ...rest } = await launchOptions();
  const mesa = ["--use-angle=gles-egl", "--ignore-gpu-blocklist", "--enable-gpu"];
  return {
    ...rest,
    args: [...args.filter((arg) => !arg.includes("swiftshader")), ...mesa],
    env: { ...env, EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" },
  };
}
