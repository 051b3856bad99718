// Quick fixes, and the actions on a whole file. One is offered only if all of its edits map back.
import * as editing from "@pipe-adverbs/typed-text/editing";
import * as lsp from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";
import type { Context, Features } from "./context";
import { diagnosticsOf, inSource } from "./diagnostics";
import { importEdit, mapWorkspaceEdit, toSourceEdits } from "./edits";
import { holds } from "./positions";

export const fixFeatures: Features = {
  async "textDocument/codeAction"(params: lsp.CodeActionParams, context) {
    const file = context.pipedAt(params.textDocument.uri);
    if (!file) return possible(context, await context.forward());

    const { typed, source, checked } = file;
    const shownFor = await originsOf(context, file, params.context.diagnostics);
    const found = await context.forward<lsp.CodeAction[] | null>({
      range: checked.range(editing.typedSelection(typed, source.offsets(params.range))),
      context: { ...params.context, diagnostics: [...shownFor.keys()] },
    });
    const actions = possible(context, found).map((action) => ({
      ...action,
      diagnostics: action.diagnostics?.flatMap(
        (fixed) => [...shownFor].find(([origin]) => isSame(origin, fixed))?.[1] ?? [],
      ),
    }));
    const imports = ourImports(file, params.context);
    const isRepeat = ({ title }: lsp.CodeAction): boolean =>
      imports.some(({ module }) => title.includes(module));
    return [...imports.map(({ action }) => action), ...actions.filter((action) => !isRepeat(action))];
  },
};

function possible(context: Context, actions: lsp.CodeAction[] | null): lsp.CodeAction[] {
  return (actions ?? []).flatMap((action) => {
    const edit =
      action.edit && mapWorkspaceEdit(context, action.edit, (changes) => toSourceEdits(context, changes));
    return edit && !action.command
      ? { ...action, title: editing.relabelled(undefined, action.title), edit }
      : [];
  });
}

/** TypeScript finds a fix by its own diagnostic. This maps each of those to the one that the editor shows. */
async function originsOf(context: Context, file: PipedScript, shown: lsp.Diagnostic[]) {
  const found = shown.length > 0 ? await diagnosticsOf(context, file.uri) : [];
  const origins = new Map<lsp.Diagnostic, lsp.Diagnostic>();
  for (const { origin, code, ...offsets } of inSource(file, found)) {
    const match = shown.find((each) => isSame(each, { code, range: file.source.range(offsets) }));
    if (origin && match) origins.set(origin, match);
  }
  return origins;
}

function isSame(a: lsp.Diagnostic, b: Pick<lsp.Diagnostic, "code" | "range">): boolean {
  return a.code === b.code && holds(a.range, b.range) && holds(b.range, a.range);
}

function ourImports(file: PipedScript, { diagnostics, only }: lsp.CodeActionContext) {
  const kind = lsp.CodeActionKind.QuickFix;
  if (only && !only.includes(kind)) return [];
  return editing.missingImports(file.typed).flatMap(({ name, module, start }) => {
    const error = diagnostics.find(
      ({ code, range }) =>
        editing.MISSING_NAME.includes(Number(code)) && file.source.offset(range.start) === start,
    );
    if (!error) return [];
    const edit = { changes: { [file.uri]: [importEdit(file, module, name)] } };
    const title = editing.importTitle(module, [name]);
    return { module, action: { title, kind, edit, diagnostics: [error], isPreferred: true } };
  });
}
