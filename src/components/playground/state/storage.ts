// One record a file, so that an edit writes only that file, and two tabs lose none of each other's.
import { createStore, delMany, entries, setMany, type UseStore } from "idb-keyval";
import * as v from "valibot";
import { type ShelfFile, shelfFile } from "./shelf.ts";
import { VIEW_SCHEMA, type View } from "./view.ts";

const VIEW_KEY = "rasterbook-playground-view";
const STORED_FILE = v.object({
  version: v.literal(1),
  blob: v.blob(),
  edited: v.boolean(),
  savedAt: v.number(),
});
const STORED_VIEW = v.object({ version: v.literal(1), view: VIEW_SCHEMA });

let store: UseStore | undefined;
const files = (): UseStore => (store ??= createStore("rasterbook-playground", "files"));

/** What one tab tells the others, or the next edit there would write an old text back. */
interface News {
  readonly written: readonly ShelfFile[];
  readonly gone: readonly string[];
}

let channel: BroadcastChannel | undefined;
const tabs = (): BroadcastChannel => (channel ??= new BroadcastChannel("rasterbook-playground"));

/** `update` gets what to do to this tab's files, whenever another tab changes its own. */
export function followOtherTabs(
  update: (change: (own: readonly ShelfFile[]) => ShelfFile[]) => void,
): void {
  tabs().onmessage = ({ data: { written, gone } }: MessageEvent<News>): void => {
    const outdated = new Set([...gone, ...written.map(({ name }) => name)]);
    update((own) => [
      ...written.map(({ name, blob, edited }) => ({
        ...shelfFile(name, blob, edited),
        fromElsewhere: true,
      })),
      ...own.filter(({ name }) => !outdated.has(name)),
    ]);
  };
}

/** Newest first. A record that a later version wrote is left where it is. */
export async function loadFiles(): Promise<ShelfFile[]> {
  return (await entries<string, unknown>(files()))
    .flatMap(([name, record]) => (v.is(STORED_FILE, record) ? [{ name, ...record }] : []))
    .sort((a, b) => b.savedAt - a.savedAt)
    .map(({ name, blob, edited }) => shelfFile(name, blob, edited));
}

export async function saveChanges(
  before: readonly ShelfFile[],
  after: readonly ShelfFile[],
): Promise<void> {
  const unchanged = new Set(before);
  const kept = new Set(after.map(({ name }) => name));
  const written = after.filter((file) => !unchanged.has(file));
  const gone = before.map(({ name }) => name).filter((name) => !kept.has(name));
  tabs().postMessage({ written, gone } satisfies News);
  const records = written.map(({ name, blob, edited }): [string, unknown] => [
    name,
    { version: 1, blob, edited, savedAt: Date.now() },
  ]);
  await Promise.all([setMany(records, files()), delMany(gone, files())]);
}

// The view is a convenience, so a failure to keep it is not worth a message of its own.
export function loadView(): View | undefined {
  try {
    return v.parse(STORED_VIEW, JSON.parse(localStorage.getItem(VIEW_KEY) ?? "")).view;
  } catch {
    return undefined;
  }
}

export function saveView(view: View): void {
  try {
    localStorage.setItem(VIEW_KEY, JSON.stringify({ version: 1, view }));
  } catch {}
}
