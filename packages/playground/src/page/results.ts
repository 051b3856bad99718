// Shows one run of the program: its console, its state, and its values in the editor.
import type { EditorView } from "@codemirror/view";
import type { Level, Program, Report, Watch } from "../messages";
import { byId, element } from "./dom";
import { showValues, type Value } from "./editor/notes";
import { TIME_LIMIT, runProgram } from "./runner";

const TIMED_OUT = `Stopped after ${TIME_LIMIT / 1000} seconds. The program may have an endless loop.`;

/** How long the last run stays on show while this one has no news, so that typing does not flicker. */
const GRACE = 500;

export function setStatus(status: string): void {
  byId("status").textContent = status;
}

export function showMessage(level: Level, text: string): void {
  byId("console").replaceChildren(element("div", level, text));
}

/** Gives a function that stops the run. */
export function showRun(editor: EditorView, program: Program, watches: Watch[]): () => void {
  const lines: HTMLElement[] = [];
  const values = watches.map((): Value[] => []);
  let ending: "Finished" | "Stopped" | undefined;
  let paintTimer: number | undefined;
  let stopPreview: (() => void) | undefined;

  function paint(): void {
    paintTimer = undefined;
    byId("console").replaceChildren(...lines);
    // The reason is the last line, and must be seen.
    if (ending === "Stopped") byId("console").scrollTop = byId("console").scrollHeight;
    showValues(editor, watches, values, ending === "Finished");
    setStatus(ending ?? "Running…");
  }

  function paintSoon(): void {
    paintTimer ??= window.setTimeout(paint, 30);
  }

  function receive(report: Report): void {
    if (report.type === "print") lines.push(element("div", report.level, report.text));
    else if (report.type === "value") values[report.watch]?.splice(report.index, 1, report);
    else finish();
    paintSoon();
  }

  // To read an iterator would change this run, so a second one does that, and only its values are kept.
  function finish(): void {
    ending = "Finished";
    if (!values.flat().some(({ isUnread }) => isUnread)) return;
    stopPreview ??= runProgram({ ...program, isPreview: true }, receivePreview);
  }

  function receivePreview(report: Report): void {
    if (report.type !== "value") return;
    const known = values[report.watch]?.[report.index];
    if (known && !known.isUnread && !known.isPreview) return;
    values[report.watch]?.splice(report.index, 1, { ...report, isPreview: true });
    paintSoon();
  }

  setStatus("Running…");
  const graceTimer = window.setTimeout(paintSoon, GRACE);
  const stop = runProgram(program, receive, () => {
    ending = "Stopped";
    receive({ type: "print", level: "notice", text: TIMED_OUT });
  });
  return () => {
    stop();
    stopPreview?.();
    clearTimeout(graceTimer);
    clearTimeout(paintTimer);
  };
}
