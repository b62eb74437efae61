import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { EXAMPLES } from "../examples/examples.ts";
import { unpackLink } from "./intake.ts";
import { readLink } from "./share-link.ts";
import { EXAMPLES_FOLDER, type ShelfFile, textFile, withAdded } from "./shelf.ts";
import { followOtherTabs, loadFiles, loadView, saveChanges, saveView } from "./storage.ts";
import type { ChangeView, View } from "./view.ts";

export interface Workspace {
  /** False until what was saved has been loaded. */
  readonly ready: boolean;
  /** The reader's own, with their edited copies of examples, and then the other examples. */
  readonly files: readonly ShelfFile[];
  readonly own: readonly ShelfFile[];
  readonly view: View;
  /** Some change has not reached storage yet. */
  readonly saving: boolean;
  readonly change: ChangeView;
  /** Draws another file, as that file has it. */
  show(name: string): void;
  add(files: readonly ShelfFile[]): void;
  edit(name: string, text: string): void;
  remove(names: readonly string[]): void;
}

const FIRST_VIEW: View = { file: `${EXAMPLES_FOLDER}tea.in` };
const NOT_SAVED =
  "This browser is not saving your files: its storage is blocked or full. Download what you want to keep.";

export function useWorkspace(report: (problem: string) => void): Workspace {
  const [ready, setReady] = useState(false);
  const [own, setOwn] = useState<readonly ShelfFile[]>([]);
  const [view, setView] = useState(FIRST_VIEW);
  const [saves, setSaves] = useState(0);
  const latest = useRef(own);

  const exists = (name: string): boolean =>
    [...latest.current, ...EXAMPLES].some((file) => file.name === name);
  const hold = (files: readonly ShelfFile[]): void => {
    latest.current = files;
    setOwn(files);
    setView((old) => (exists(old.file) ? old : FIRST_VIEW));
  };
  const store = (files: readonly ShelfFile[]): void => {
    setSaves((count) => count + 1);
    saveChanges(latest.current, files)
      .catch(() => report(NOT_SAVED))
      .finally(() => setSaves((count) => count - 1));
    hold(files);
  };
  const add = (files: readonly ShelfFile[]): void => store(withAdded(latest.current, files));

  useEffect(() => {
    const followLink = (): void => {
      try {
        const shared = readLink(location.hash);
        if (!shared) return;
        const link = unpackLink(shared);
        add(link.files);
        setView(link.view);
        // Otherwise a reload would undo whatever is changed from here on.
        history.replaceState(null, "", location.pathname + location.search);
      } catch (error) {
        report((error as Error).message);
      }
    };
    void loadFiles()
      .then(
        (files) => hold([...latest.current, ...files]),
        () => report(NOT_SAVED),
      )
      .then(() => {
        const saved = loadView();
        if (saved && exists(saved.file)) setView((now) => (now === FIRST_VIEW ? saved : now));
        followOtherTabs((change) => hold(change(latest.current)));
        followLink();
        setReady(true);
      });
    addEventListener("hashchange", followLink);
  }, []);

  useEffect(() => {
    if (ready) saveView(view);
  }, [view, ready]);

  useEffect(() => {
    if (saves === 0) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [saves > 0]);

  const files = useMemo(
    () => [...own, ...EXAMPLES.filter((example) => !own.some(({ name }) => name === example.name))],
    [own],
  );
  return {
    ready,
    files,
    own,
    view,
    saving: saves > 0,
    change: (changes) =>
      setView((old) => ({ ...old, ...(typeof changes === "function" ? changes(old) : changes) })),
    show: (file) => setView(({ highlight, tolerance }) => ({ file, highlight, tolerance })),
    add,
    edit: (name, text) =>
      store([textFile(name, text, true), ...latest.current.filter((file) => file.name !== name)]),
    remove: (names) => store(latest.current.filter(({ name }) => !names.includes(name))),
  };
}
