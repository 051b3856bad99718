// Completion, with our own names after an `@`, and without those of the typed text.
import { isGeneratedName, type TypedText } from "@pipe-adverbs/typed-text";
import {
  isHelperFile,
  isPrivateModule,
  namesAt,
  runtimeModuleOf,
  type OurNames,
} from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import type { Editor, Requests } from "./editor";
import { importAction, toSourceEdits } from "./edits";
import { askAfter, copiedSpan } from "./positions";
import { relabelled } from "./relabelled";

type Completion = ts.CompletionEntry;

const FUNCTION = "function" as ts.ScriptElementKind;
const NO_COMPLETIONS: ts.CompletionInfo = {
  isGlobalCompletion: false,
  isMemberCompletion: false,
  isNewIdentifierLocation: false,
  entries: [],
};

export function completionRequests(editor: Editor): Requests {
  const { unmapped, typedTextOf } = editor;

  /** Maps what an entry replaces, which may be more than the word, as in `(await %).name`. */
  function toSourceEntry(fileName: string, file: TypedText, entry: Completion): Completion | undefined {
    const { replacementSpan: span, insertText = entry.name } = entry;
    if (!span) return entry;
    const copied = copiedSpan(file, span);
    if (copied) return { ...entry, replacementSpan: copied };
    const edits = toSourceEdits(editor, [{ fileName, textChanges: [{ span, newText: insertText }] }]);
    const [edit, another] = edits?.[0].textChanges ?? [];
    return edit && !another ? { ...entry, replacementSpan: edit.span, insertText: edit.newText } : undefined;
  }

  return {
    getCompletionsAtPosition(fileName, position, options, format) {
      const file = typedTextOf(fileName);
      const ourNames = file && namesAt(file, position);
      // TypeScript answers a typed `@` only in JSDoc.
      const asked = ourNames ? { ...options, triggerCharacter: undefined } : options;
      const found = unmapped.getCompletionsAtPosition(fileName, askAfter(file, position), asked, format);
      const info = found ?? (ourNames ? NO_COMPLETIONS : undefined);
      if (!info) return undefined;
      const others = info.entries.filter((entry) => !isOurs(entry, fileName));
      if (!file) return { ...info, entries: others };
      const entries = others.flatMap((entry) => toSourceEntry(fileName, file, entry) ?? []);
      return {
        ...info,
        optionalReplacementSpan:
          info.optionalReplacementSpan && copiedSpan(file, info.optionalReplacementSpan),
        entries: ourNames ? withOurNames(entries, ourNames, runtimeModuleOf(file)) : entries,
      };
    },

    getCompletionEntryDetails(fileName, position, name, format, source, preferences, data) {
      const file = typedTextOf(fileName);
      if (file && source === runtimeModuleOf(file) && !data) {
        const codeActions = [importAction(editor, fileName, [name], preferences)];
        return {
          name,
          kind: FUNCTION,
          kindModifiers: "",
          displayParts: [{ text: name, kind: "functionName" }],
          codeActions,
        };
      }
      const asked = askAfter(file, position);
      const details = unmapped.getCompletionEntryDetails(
        fileName,
        asked,
        name,
        format,
        source,
        preferences,
        data,
      );
      const codeActions = details?.codeActions?.flatMap((action) => {
        const changes = toSourceEdits(editor, action.changes);
        return changes ? { ...action, changes } : [];
      });
      return details && relabelled(file, { ...details, codeActions });
    },
  };
}

function isOurs({ name, source, data }: Completion, fileName: string): boolean {
  if (isGeneratedName(name) || isHelperFile(data?.fileName ?? "")) return true;
  return source !== undefined && isPrivateModule(data?.moduleSpecifier ?? source, fileName);
}

/** Puts our names first. A standard adverb comes with its import, unless its name is in scope already. */
function withOurNames(entries: Completion[], { builtIn, standard }: OurNames, runtime: string): Completion[] {
  const inScope = new Set(
    entries.filter(({ source, kind }) => !source && kind !== "warning").map(({ name }) => name),
  );
  const sourceDisplay = [{ text: runtime, kind: "text" }];
  const ours = [...builtIn, ...standard].map((name): Completion => {
    const entry = { name, kind: FUNCTION, sortText: "0" };
    return builtIn.includes(name) || inScope.has(name)
      ? entry
      : { ...entry, source: runtime, sourceDisplay, hasAction: true };
  });
  const isListed = ({ name, source, data }: Completion): boolean =>
    (!source || [source, data?.moduleSpecifier].includes(runtime)) &&
    ours.some((entry) => entry.name === name);
  return [...ours, ...entries.filter((entry) => !isListed(entry))];
}
