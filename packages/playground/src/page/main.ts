import { EditorView } from "@codemirror/view";
import type { Compilation, Source } from "../messages";
import { Compiler } from "./compiler";
import { byId } from "./dom";
import { showFault, showValues } from "./editor/notes";
import { createOutputPane, openSource, setLanguage } from "./editor/panes";
import { fromFragment, toFragment } from "./link";
import { setStatus, showMessage, showRun } from "./results";
import { TOUR } from "./tour";
import { showTour } from "./tour-view";

/** The output follows each key. A run, a fault and the address wait for a pause in the typing. */
const PAUSE = 300;

const editor = new EditorView({ parent: byId("source") });
const showOutput = createOutputPane(byId("output"));
const language = byId<HTMLSelectElement>("language");
const optimize = byId<HTMLInputElement>("optimize");
const compiler = new Compiler(showCompilation);

/** Whether the code came from a link, and the visitor has not yet pressed Run. */
let isHeld = false;
let stopRun: (() => void) | undefined;
let pauseTimer: number | undefined;

function currentSource(): Source {
  const code = editor.state.doc.toString();
  return { code, language: language.value as Source["language"], optimize: optimize.checked };
}

function refresh({ isDraft = false } = {}): void {
  stopRun?.();
  setStatus("Compiling…");
  compiler.compile({ ...currentSource(), isDraft });
}

function showCompilation({ output, outcome }: Compilation): void {
  if (output !== undefined || outcome) showOutput(output ?? "", currentSource().language);
  if (!outcome) return;

  if ("fault" in outcome) {
    const { message, offset } = outcome.fault;
    const place = offset === undefined ? "" : `Line ${editor.state.doc.lineAt(offset).number}: `;
    showFault(editor, outcome.fault);
    showMessage("error", place + message);
    setStatus("Error");
  } else if (isHeld) {
    showValues(editor, outcome.watches, [], false);
    showMessage("notice", "This code came from a link. Read it, then press Run.");
    setStatus("Waiting");
  } else {
    stopRun = showRun(editor, outcome.program, outcome.watches);
  }
}

function typed(): void {
  refresh({ isDraft: true });
  clearTimeout(pauseTimer);
  pauseTimer = window.setTimeout(settle, PAUSE);
}

function settle(): void {
  clearTimeout(pauseTimer);
  writeAddress();
  refresh();
}

function writeAddress(): void {
  history.replaceState(null, "", toFragment(currentSource()));
}

function readAddress(): void {
  clearTimeout(pauseTimer);
  const fields = new URLSearchParams(location.hash.slice(1));
  const linked = fields.has("code") ? fromFragment(fields) : undefined;
  const lesson = TOUR.find(({ id }) => id === fields.get("tour")) ?? TOUR[0];
  const source = linked ?? { ...lesson, optimize: optimize.checked };
  byId("damaged").hidden = !fields.has("code") || !!linked;
  hold(!!linked);
  language.value = source.language;
  optimize.checked = source.optimize;
  showTour(linked ? undefined : lesson);
  openSource(editor, source, typed);
  byId("console").replaceChildren();
  refresh();
}

function hold(shouldHold: boolean): void {
  isHeld = shouldHold;
  byId("run").classList.toggle("urgent", isHeld);
}

function run(): void {
  hold(false);
  settle();
}

async function copyLink(): Promise<void> {
  writeAddress();
  const button = byId("share");
  try {
    await navigator.clipboard.writeText(location.href);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Copy the address";
  }
  setTimeout(() => (button.textContent = "Copy link"), 2000);
}

language.onchange = () => {
  setLanguage(editor, currentSource().language);
  settle();
};
optimize.onchange = settle;
byId("run").onclick = run;
byId("share").onclick = copyLink;
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});
addEventListener("hashchange", readAddress);
readAddress();
