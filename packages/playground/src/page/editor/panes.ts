// The two CodeMirror views: the source, and the compiler's output.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Source } from "../../messages";
import { notes } from "./notes";
import { SYNTAX } from "./syntax";

const syntax = new Compartment();

const common = (label: string, language: Source["language"]): Extension => [
  syntax.of(SYNTAX[language]),
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
];

/** A new state, so that undo cannot bring back the code of a link as if it had been typed. */
export function openSource(view: EditorView, { code, language }: Source, onEdit: () => void): void {
  const extensions = [
    common("Source code", language),
    EditorView.lineWrapping,
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    notes,
    // Tab is left to move the focus, and Mod-Enter to run the program.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ];
  view.setState(EditorState.create({ doc: code, extensions }));
  // On the first step, the cursor tints its body.
  view.dispatch({ selection: { anchor: Math.max(view.state.sliceDoc().search(/\|[@>]/), 0) } });
}

export function setLanguage(view: EditorView, language: Source["language"]): void {
  view.dispatch({ effects: syntax.reconfigure(SYNTAX[language]) });
}

export function createOutputPane(parent: HTMLElement): (code: string, language: Source["language"]) => void {
  const extensions = [common("Compiled code", "js"), EditorState.readOnly.of(true)];
  const view = new EditorView({ parent, extensions });
  return (insert, language) => {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    setLanguage(view, language);
  };
}
