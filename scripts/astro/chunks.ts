// How the site's script is split into files. A few large ones compress far better than many small.
import type { ViteUserConfig } from "astro";

type Plugin = NonNullable<ViteUserConfig["plugins"]>[number];

interface ModuleInfo {
  readonly importers: readonly string[];
  readonly dynamicImporters: readonly string[];
  readonly isEntry: boolean;
}

interface ModuleGraph {
  getModuleInfo(id: string): ModuleInfo | null;
}

function under(...paths: readonly string[]): (id: string) => boolean {
  return (id) => paths.some((path) => id.replaceAll("\\", "/").includes(`/src/${path}`));
}

/** Such as `figures-depth` or `bank-depth`, for a file at the top of such a folder. */
function folderOf(id: string): string | undefined {
  const [, kind, lesson] = /[\\/](figures|bank)[\\/]([a-z]+)[\\/][^\\/]+$/.exec(id) ?? [];
  return kind && `${kind}-${lesson}`;
}

/** Asking the bundler is slow, and the same modules are asked about again and again. */
const known = new Map<string, ModuleInfo | null>();

function infoOf(id: string, graph: ModuleGraph): ModuleInfo | null {
  if (!known.has(id)) {
    const info = graph.getModuleInfo(id);
    known.set(
      id,
      info && {
        importers: info.importers,
        dynamicImporters: info.dynamicImporters,
        isEntry: info.isEntry,
      },
    );
  }
  return known.get(id) ?? null;
}

/** The one lesson's figures, or exercises, that need a module, if nothing else does. */
function soleUser(id: string, graph: ModuleGraph): string | undefined {
  const users = new Set<string | undefined>();
  const reached = new Set([id]);
  for (const next of reached) {
    const info = infoOf(next, graph);
    if (!info || info.isEntry || info.dynamicImporters.length > 0) users.add(folderOf(next));
    for (const importer of info?.importers ?? []) reached.add(importer);
  }
  return users.size === 1 ? [...users][0] : undefined;
}

const KIT_PARTS = [
  "controls/",
  "numbers/",
  "space/",
  "stage/",
  "state/fields",
  "Figure",
  "BreakIt",
];
const isInKit = under(
  ...KIT_PARTS.map((part) => `components/kit/${part}`),
  "common/models/duck",
  "common/models/staging",
  "pipeline/render",
);
/** Few lessons follow a vertex or a pixel, so the rest do without these. */
const isForFollowing = under(
  ...[
    "numbers/HistoryView",
    "numbers/CloseUp",
    "numbers/VertexTable",
    "controls/NumberBox",
    "space/tapped-vertex",
  ].map((part) => `components/kit/${part}`),
);
const QUICK_KINDS = ["numbers", "goal", "pixels", "diagnosis", "code"];

/** Unless it says otherwise, a group also takes what its modules import and no earlier group has. */
const GROUPS = [
  // Every page runs these, and must not have to load the kit for them.
  {
    name: "frame",
    test: under(
      "components/kit/state/links",
      "components/exercise/progress",
      "components/embed/splice",
    ),
  },
  {
    name: "kit",
    test: (id: string) => isInKit(id) && !isForFollowing(id),
  },
  { name: "following", test: isForFollowing },
  {
    name: "exercise",
    test: under(
      "components/exercise/PracticeCard",
      ...QUICK_KINDS.map((kind) => `exercises/kinds/${kind}`),
    ),
  },
  { name: soleUser, includeDependenciesRecursively: false },
];

export const chunks: Plugin = {
  name: "chunks",
  apply: "build",
  applyToEnvironment: ({ name }) => name === "client",
  // The last group needs this, and Astro's configuration has no way to say it.
  options: (options) => ({ ...options, preserveEntrySignatures: "allow-extension" }),
  outputOptions: (options) => ({ ...options, codeSplitting: { groups: GROUPS } }),
};
