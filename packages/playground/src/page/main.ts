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
let delay = 0;
let cancel = (): void => {};
let addressTimer: number | undefined;

function currentSource(): Source {
  const code = editor.state.doc.toString();
  return { code, language: language.value as Source["language"], optimize: optimize.checked };
}

function refresh(after = 0): void {
  cancel();
  delay = after;
  setStatus("Compiling…");
  compiler.compile(currentSource());
}

function showCompilation(compilation: Compilation): void {
  if (compilation.output !== undefined) showOutput(compilation.output, currentSource().language);
  const timer = setTimeout(() => showOutcome(compilation), delay);
  cancel = () => clearTimeout(timer);
}

function showOutcome(compilation: Compilation): void {
  if ("fault" in compilation) {
    const { message, offset } = compilation.fault;
    if (compilation.output === undefined) showOutput("", "js");
    showFault(editor, compilation.fault);
    showMessage(
      "error",
      offset === undefined ? message : `Line ${editor.state.doc.lineAt(offset).number}: ${message}`,
    );
    setStatus("Error");
  } else if (isHeld) {
    showValues(editor, compilation.watches, [], false);
    showMessage("notice", "This code came from a link. Read it, then press Run.");
    setStatus("Waiting");
  } else {
    cancel = showRun(editor, compilation.program, compilation.watches);
  }
}

function edited(after: number): void {
  refresh(after);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(writeAddress, PAUSE);
}

function writeAddress(): void {
  history.replaceState(null, "", toFragment(currentSource()));
}

function readAddress(): void {
  clearTimeout(addressTimer);
  const fields = new URLSearchParams(location.hash.slice(1));
  const linked = fields.has("code") ? fromFragment(fields) : undefined;
  const lesson = TOUR.find(({ id }) => id === fields.get("tour")) ?? TOUR[0];
  const source = linked ?? { ...lesson, optimize: optimize.checked };
  byId("damaged").hidden = !fields.has("code") || !!linked;
  hold(!!linked);
  language.value = source.language;
  optimize.checked = source.optimize;
  showTour(linked ? undefined : lesson);
  openSource(editor, source, () => edited(PAUSE));
  byId("console").replaceChildren();
  refresh();
}

function hold(shouldHold: boolean): void {
  isHeld = shouldHold;
  byId("run").classList.toggle("urgent", isHeld);
}

function run(): void {
  hold(false);
  refresh();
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
  edited(0);
};
optimize.onchange = () => edited(0);
byId("run").onclick = run;
byId("share").onclick = copyLink;
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});
addEventListener("hashchange", readAddress);
readAddress();
