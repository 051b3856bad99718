import { CONTEXT_EXPORTS } from "@pipe-adverbs/parser/internal";
import type ts from "typescript";
import type { Lowered } from "../lowering/lower";
import { BUILT_INS, STANDARD_ADVERBS } from "../lowering/scope";
import { children } from "../lowering/tree";
import { GENERATED_PREFIX } from "../lowering/writer";
import type { Editor, Requests } from "./editor";
import { toSourceEdits } from "./edits";
import { isHelperFile, isPrivateModule, relabelled } from "./own-names";
import { askAfter, contains, innermost, typedRange } from "./positions";
import { importAction, runtimeOf } from "./standard-adverbs";

type Entry = ts.CompletionEntry;

const FUNCTION = "function" as ts.ScriptElementKind;
const NO_COMPLETIONS: ts.CompletionInfo = {
  isGlobalCompletion: false,
  isMemberCompletion: false,
  isNewIdentifierLocation: false,
  entries: [],
};

/** What may follow an `@` of ours without an import, and with one. */
const NAMES: Record<string, { builtIn: string[]; standard: string[] }> = {
  adverb: { builtIn: [...BUILT_INS], standard: [...STANDARD_ADVERBS] },
  modifier: { builtIn: Object.keys(CONTEXT_EXPORTS), standard: [] },
};

export function completionRequests(editor: Editor): Requests {
  const { unmapped, lowered } = editor;

  /** An entry may replace more than the word, as in `(await %).name`. */
  function toSourceEntry(fileName: string, file: Lowered, entry: Entry): Entry | undefined {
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
      const file = lowered(fileName);
      const role = file && roleAt(file, position);
      // TypeScript answers a typed `@` only in JSDoc.
      const asked = role ? { ...options, triggerCharacter: undefined } : options;
      const found = unmapped.getCompletionsAtPosition(fileName, askAfter(file, position), asked, format);
      const info = found ?? (role ? NO_COMPLETIONS : undefined);
      if (!info) return undefined;
      const others = info.entries.filter((entry) => !isOurs(entry, fileName));
      if (!file) return { ...info, entries: others };
      const entries = others.flatMap((entry) => toSourceEntry(fileName, file, entry) ?? []);
      return {
        ...info,
        optionalReplacementSpan:
          info.optionalReplacementSpan && copiedSpan(file, info.optionalReplacementSpan),
        entries: role ? withOurNames(entries, role, runtimeOf(editor, fileName)) : entries,
      };
    },

    getCompletionEntryDetails(fileName, position, name, format, source, preferences, data) {
      const file = lowered(fileName);
      if (file && source === runtimeOf(editor, fileName) && !data) {
        const codeActions = [importAction(editor, fileName, name, preferences)];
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

function isOurs({ name, source, data }: Entry, fileName: string): boolean {
  if (name.startsWith(GENERATED_PREFIX) || isHelperFile(data?.fileName ?? "")) return true;
  return source !== undefined && isPrivateModule(data?.moduleSpecifier ?? source, fileName);
}

/** The source of a span that is all the user's own text. */
function copiedSpan(file: Lowered, span: ts.TextSpan): ts.TextSpan | undefined {
  const typed = typedRange(file, span);
  const copy = file.output.copies.find(({ lowered }) => contains(lowered, typed));
  return copy && { ...span, start: copy.source.start + typed.start - copy.lowered.start };
}

/** "adverb" or "modifier", in the name that one starts with, or where that name is still missing. */
function roleAt(file: Lowered, offset: number): string | undefined {
  const mark = file.source.lastIndexOf("@", offset - 1);
  if (mark < 0 || !/^@\s*[\w$]*$/.test(file.source.slice(mark, offset))) return undefined;
  const owner = innermost(file, { start: mark, end: mark + 1 });
  return (
    owner && children(owner).find(({ key, node }) => Object.hasOwn(NAMES, key) && mark < node.start)?.key
  );
}

/** A standard adverb's name that is in scope already needs no import. An import would hide a built-in name. */
function withOurNames(entries: Entry[], role: string, runtime: string): Entry[] {
  const { builtIn, standard } = NAMES[role];
  const inScope = new Set(
    entries.filter(({ source, kind }) => !source && kind !== "warning").map(({ name }) => name),
  );
  const sourceDisplay = [{ text: runtime, kind: "text" }];
  const ours = [...builtIn, ...standard].map((name): Entry => {
    const entry = { name, kind: FUNCTION, sortText: "0" };
    return builtIn.includes(name) || inScope.has(name)
      ? entry
      : { ...entry, source: runtime, sourceDisplay, hasAction: true };
  });
  const isListed = ({ name, source, data }: Entry): boolean =>
    (!source || [source, data?.moduleSpecifier].includes(runtime)) &&
    ours.some((entry) => entry.name === name);
  return [...ours, ...entries.filter((entry) => !isListed(entry))];
}
