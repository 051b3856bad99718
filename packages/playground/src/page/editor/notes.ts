// What the playground writes into the editor: values beside the steps, and a fault in its place.
import { StateEffect, StateField, type Extension, type Range, type Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import type { Fault, Watch } from "../../messages";
import { element } from "../dom";

export interface Value {
  text: string;
  /** Whether it is an iterator that the program has not read. */
  isUnread?: boolean;
  /** Whether it would flow only if such an iterator were read. */
  isPreview?: boolean;
}

class Note extends WidgetType {
  /** @param parts Each is a class and a text. */
  constructor(
    readonly className: string,
    readonly parts: [className: string, text: string][],
  ) {
    super();
  }

  override eq(other: Note): boolean {
    return JSON.stringify(other) === JSON.stringify(this);
  }

  /** A click on a note places the cursor. */
  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const note = element("span", this.className);
    note.append(...this.parts.map(([className, text]) => element("span", className, text)));
    return note;
  }
}

const setNotes = StateEffect.define<DecorationSet>();
const setWatches = StateEffect.define<Watch[]>();

const notesField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (notes, { effects, changes }) =>
    effects.find((effect) => effect.is(setNotes))?.value ?? notes.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const watchesField = StateField.define<Watch[]>({
  create: () => [],
  update: (watches, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setWatches))?.value ?? (docChanged ? [] : watches),
});

/** With the cursor on a step's operator, its body is tinted. */
const bodyAtCursor = EditorView.decorations.compute([watchesField, "selection"], (state) => {
  const { head } = state.selection.main;
  const body = state
    .field(watchesField)
    .findLast(({ subject, body }) => body && subject.from <= head && head <= subject.to)?.body;
  if (!body) return Decoration.none;
  // Line by line, so that the indentation and the values stay clear.
  const lines = [...state.sliceDoc(body.from, body.to).matchAll(/\S.*/g)];
  const tint = Decoration.mark({ class: "step-body" });
  return Decoration.set(
    lines.map(({ 0: text, index }) => tint.range(body.from + index, body.from + index + text.length)),
  );
});

/** When typing replaces a selection, Chrome may rebuild the line, and a note in it would turn into code. */
function clearBeforeReplacing(_: Event, view: EditorView): void {
  if (!view.state.selection.main.empty) view.dispatch({ effects: setNotes.of(Decoration.none) });
}

export const notes: Extension = [
  notesField,
  watchesField,
  bodyAtCursor,
  EditorView.domEventObservers({ beforeinput: clearBeforeReplacing, compositionstart: clearBeforeReplacing }),
];

/** `values` has a list for each watch. Only once the program is over can a step be called unused. */
export function showValues(view: EditorView, watches: Watch[], values: Value[][], isOver: boolean): void {
  const { doc } = view.state;
  const stepsEnding = new Map<number, number>();
  const endOf = ({ at }: Watch): number => doc.lineAt(at).to;
  for (const watch of watches.filter(({ kind }) => kind === "topic")) {
    stepsEnding.set(endOf(watch), (stepsEnding.get(endOf(watch)) ?? 0) + 1);
  }

  const chips = watches
    .map((watch, i) => ({ watch, seen: values[i] ?? [] }))
    .filter(({ watch: { kind }, seen }) => {
      if (kind === "result") return seen.some(({ text }) => text !== "undefined");
      return kind !== "iterator" && (seen.length > 0 || isOver);
    })
    .sort((a, b) => a.watch.at - b.watch.at)
    .map(({ watch, seen }) => {
      const sharesLine = watch.kind === "topic" && stepsEnding.get(endOf(watch))! > 1;
      const widget = chip(
        watch,
        seen,
        sharesLine ? doc.sliceString(watch.subject.from, watch.subject.to) : "",
      );
      return Decoration.widget({ widget, side: 1 }).range(endOf(watch));
    });
  view.dispatch({ effects: [setNotes.of(Decoration.set(chips, true)), setWatches.of(watches)] });
}

function chip({ kind, name }: Watch, seen: Value[], operator: string): Note {
  const parts = seen.map(({ text, isPreview }): [string, string] => [
    isPreview ? "value preview" : "value",
    text,
  ]);
  if (kind !== "result" && seen.some(({ isPreview }) => isPreview)) parts.push(["remark", "if it were read"]);
  if (seen.length === 0) parts.push(["remark", "not reached"]);
  else parts.unshift(["name", kind === "result" ? name : `${name} =`]);
  if (operator) parts.unshift(["step", operator]);
  return new Note(`values ${kind}-values`, parts);
}

export function showFault(view: EditorView, fault: Fault): void {
  view.dispatch({ effects: setNotes.of(Decoration.set(faultNotes(view.state.doc, fault), true)) });
}

function faultNotes(doc: Text, { message, offset }: Fault): Range<Decoration>[] {
  if (offset === undefined) return [];
  const line = doc.lineAt(offset);
  const widget = new Note("fault", [["", message]]);
  const note = Decoration.widget({ widget, side: 1 }).range(line.to);
  // At the end of a line there is nothing to mark but the character before.
  const from = Math.min(offset, line.to - 1);
  if (from < line.from) return [note];
  const length = /^[\w$]+|^./.exec(doc.sliceString(from, line.to))![0].length;
  return [Decoration.mark({ class: "fault-mark" }).range(from, from + length), note];
}
