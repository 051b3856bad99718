// Shows one run of the program: its console, its state, and its values in the editor.
import type { EditorView } from "@codemirror/view";
import type { Level, Program, Report, Watch } from "../messages";
import { byId, element } from "./dom";
import { showValues } from "./editor/notes";
import { TIME_LIMIT, runProgram } from "./runner";

const TIMED_OUT = `Stopped after ${TIME_LIMIT / 1000} seconds. The program may have an endless loop.`;

export function setStatus(status: string): void {
  byId("status").textContent = status;
}

export function showMessage(level: Level, text: string): void {
  byId("console").replaceChildren(element("div", level, text));
}

/** Gives a function that stops the run. The last run stays on show until this one has news. */
export function showRun(editor: EditorView, program: Program, watches: Watch[]): () => void {
  const lines: HTMLElement[] = [];
  const values = watches.map((): string[] => []);
  let ending: "Finished" | "Stopped" | undefined;
  let paintTimer: number | undefined;

  function paint(): void {
    paintTimer = undefined;
    byId("console").replaceChildren(...lines);
    // The reason is the last line, and must be seen.
    if (ending === "Stopped") byId("console").scrollTop = byId("console").scrollHeight;
    showValues(editor, watches, values, ending === "Finished");
    setStatus(ending ?? "Running…");
  }

  function receive(report: Report): void {
    if (report.type === "print") lines.push(element("div", report.level, report.text));
    else if (report.type === "value") values[report.watch]?.splice(report.index, 1, report.text);
    else ending ??= "Finished";
    paintTimer ??= window.setTimeout(paint, 30);
  }

  setStatus("Running…");
  const stop = runProgram(program, receive, () => {
    ending = "Stopped";
    receive({ type: "print", level: "notice", text: TIMED_OUT });
  });
  return () => {
    stop();
    clearTimeout(paintTimer);
  };
}
