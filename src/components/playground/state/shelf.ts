// The files that the playground knows: its examples, and the reader's own.

export interface ShelfFile {
  readonly name: string;
  readonly blob: Blob;
  /** Changed in the editor, so this may be the only copy. */
  readonly edited: boolean;
  /** It came from another tab, so an editor here does not hold its text yet. */
  readonly fromElsewhere?: boolean;
  /** Differs between any two files made in this page, so that a change is cheap to notice. */
  readonly serial: number;
}

export const EXAMPLES_FOLDER = "examples/";

let serials = 0;

export function shelfFile(name: string, blob: Blob, edited = false): ShelfFile {
  return { name, blob, edited, serial: serials++ };
}

export function textFile(name: string, text: string, edited = false): ShelfFile {
  return shelfFile(name, new Blob([text]), edited);
}

export function isExample(name: string): boolean {
  return name.startsWith(EXAMPLES_FOLDER);
}

/** `name` if it is free, or else the same with a number before its extension. */
export function freeName(name: string, files: readonly ShelfFile[]): string {
  for (let number = 1; ; number++) {
    const tried = number === 1 ? name : name.replace(/(\.[^./]*)?$/, `-${number}$1`);
    if (!files.some((file) => file.name === tried)) return tried;
  }
}

/** New files come first, so they are found first. An edited file that one replaces is kept aside. */
export function withAdded(own: readonly ShelfFile[], added: readonly ShelfFile[]): ShelfFile[] {
  const names = new Set(added.map(({ name }) => name));
  const result = [...added, ...own.filter(({ name }) => !names.has(name))];
  for (const { name, blob } of own.filter((file) => file.edited && names.has(file.name))) {
    result.push(shelfFile(freeName(name.replace(/(\.[^./]*)?$/, "-edited$1"), result), blob, true));
  }
  return result;
}
