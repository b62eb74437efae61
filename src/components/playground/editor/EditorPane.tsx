import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { baseName } from "../../../pipeline/formats/source-file.ts";
import type { LineMark } from "../../kit/editor/code-editor.ts";
import { download } from "../../kit/files/download.ts";
import { isExample } from "../state/shelf.ts";
import type { Workspace } from "../state/use-workspace.ts";
import type { Renderer } from "../worker/use-renderer.ts";
import { Editor } from "./Editor.tsx";

/** The file in the editor, and a line of it to show. */
export interface Opened {
  readonly file: string;
  readonly line?: number;
}

interface Props {
  workspace: Workspace;
  renderer: Renderer;
  opened: Opened | undefined;
  open(opened: Opened): void;
}

function marksIn(name: string, { reading, picture, contents }: Renderer): LineMark[] {
  const marks: LineMark[] = [];
  const prefix = `${name}, line `;
  for (const message of reading?.warnings.filter((warning) => warning.startsWith(prefix)) ?? []) {
    marks.push({
      line: Number.parseInt(message.slice(prefix.length), 10),
      severity: "warning",
      message,
    });
  }
  const { problem } = reading ?? {};
  if (problem?.file === name && problem.line)
    marks.push({ line: problem.line, severity: "error", message: problem.message });
  if (!problem && contents?.file === name && picture?.line)
    marks.push({ line: picture.line, severity: "here", message: "" });
  return marks;
}

export function EditorPane({ workspace, renderer, opened, open }: Props): JSX.Element {
  const { files, own, view } = workspace;
  const reading = renderer.reading?.file === view.file ? renderer.reading : undefined;
  // A mesh stays open while a typo in the script hides that it is used.
  const tabs = [...new Set([view.file, ...(reading?.used ?? []), opened?.file])].flatMap(
    (name) => files.find((file) => file.name === name) ?? [],
  );
  const file = tabs.find(({ name }) => name === opened?.file) ?? tabs[0];

  // The editor's own changes come back as edited files, and must not restart it.
  const version = useRef("");
  if (file && !(file.edited && !file.fromElsewhere && version.current.endsWith(`:${file.name}`)))
    version.current = `${file.serial}:${file.name}`;

  const discard = (): void => {
    if (!file.edited || confirm(`Discard your changes to ${baseName(file.name)}?`))
      workspace.remove([file.name]);
  };
  return (
    <div>
      <div class="editor-tabs">
        {tabs.map(({ name }) => (
          <button
            type="button"
            key={name}
            aria-pressed={name === file.name}
            title={name}
            onClick={() => open({ file: name })}
          >
            {baseName(name)}
          </button>
        ))}
      </div>
      {file && workspace.ready ? (
        <Editor
          key={version.current}
          file={file}
          marks={marksIn(file.name, renderer)}
          revealed={
            opened?.file === file.name && opened.line ? (opened as Required<Opened>) : undefined
          }
          onEdit={(text) => workspace.edit(file.name, text)}
        />
      ) : (
        <div class="editor" />
      )}
      <div class="editor-foot">
        <span class="aside">
          {file?.edited && (workspace.saving ? "Edited, saving…" : "Edited")}
        </span>
        {file && own.includes(file) && (
          <button type="button" class="quiet-button" onClick={discard}>
            {isExample(file.name) ? "Undo my changes" : "Remove"}
          </button>
        )}
        {file && (
          <button
            type="button"
            class="quiet-button"
            onClick={() => download(baseName(file.name), file.blob)}
          >
            Download
          </button>
        )}
      </div>
    </div>
  );
}
