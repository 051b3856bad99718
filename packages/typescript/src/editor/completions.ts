import type ts from "typescript";
import { BUILT_INS, STANDARD_ADVERBS } from "../lowering/scope";
import { GENERATED_PREFIX } from "../lowering/writer";
import type { Editor, Requests } from "./editor";
import { toSourceEdits } from "./edits";
import { isHelperFile, isPrivateModule, relabelled } from "./own-names";
import { askAt } from "./positions";
import { importAction, isAtAdverb, runtimeOf } from "./standard-adverbs";

const FUNCTION = "function" as ts.ScriptElementKind;
const NO_COMPLETIONS: ts.CompletionInfo = {
  isGlobalCompletion: false,
  isMemberCompletion: false,
  isNewIdentifierLocation: false,
  entries: [],
};

export function completionRequests(editor: Editor): Requests {
  const { mapped, unmapped, lowered } = editor;

  return {
    getCompletionsAtPosition(fileName, position, options, format) {
      const file = lowered(fileName);
      const isAdverb = file && isAtAdverb(file, position);
      // TypeScript answers a typed `@` only in JSDoc.
      const asked = isAdverb ? { ...options, triggerCharacter: undefined } : options;
      const info = mapped.getCompletionsAtPosition(fileName, position, asked, format);
      const entries = (info?.entries ?? []).filter((entry) => !isOurs(entry, fileName));
      if (isAdverb)
        return { ...(info ?? NO_COMPLETIONS), entries: withAdverbs(entries, runtimeOf(editor, fileName)) };
      return info && { ...info, entries };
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
      const asked = file ? askAt(file, position) : position;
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

function isOurs({ name, source, data }: ts.CompletionEntry, fileName: string): boolean {
  if (name.startsWith(GENERATED_PREFIX) || isHelperFile(data?.fileName ?? "")) return true;
  return source !== undefined && isPrivateModule(data?.moduleSpecifier ?? source, fileName);
}

/** A standard adverb's name that is in scope already needs no import. */
function withAdverbs(entries: ts.CompletionEntry[], runtime: string): ts.CompletionEntry[] {
  const inScope = new Set(
    entries.filter(({ source, kind }) => !source && kind !== "warning").map(({ name }) => name),
  );
  const sourceDisplay = [{ text: runtime, kind: "text" }];
  const adverbs = [...BUILT_INS, ...STANDARD_ADVERBS].map((name): ts.CompletionEntry => {
    const entry = { name, kind: FUNCTION, sortText: "0" };
    return BUILT_INS.has(name) || inScope.has(name)
      ? entry
      : { ...entry, source: runtime, sourceDisplay, hasAction: true };
  });
  const isListed = ({ name, source }: ts.CompletionEntry): boolean =>
    (!source || source === runtime) && adverbs.some((adverb) => adverb.name === name);
  return [...adverbs, ...entries.filter((entry) => !isListed(entry))];
}
