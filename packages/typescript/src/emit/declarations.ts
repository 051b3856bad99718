// Takes what belongs to the typed text out of the declarations that TypeScript made from it.
import { isGeneratedName, relabel } from "@pipe-adverbs/typed-text";
import type ts from "typescript";
import type { Tsc } from "../internals";

/** A transformer of declarations. `sourceOf` gives the user's text of a file with pipes. */
export function cleanDeclarations(
  tsc: Tsc,
  sourceOf: (file: ts.SourceFile) => string | undefined,
): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  return (context) => {
    // An adverb may give back its body, and then the type of a step names the body's parameter.
    const rename = (node: ts.Node): ts.Node =>
      tsc.isIdentifier(node) && isGeneratedName(tsc.idText(node))
        ? context.factory.createIdentifier(relabel(tsc.idText(node)))
        : tsc.visitEachChild(node, rename, context);

    return tsc.chainBundle(context, (file) => {
      const source = sourceOf(file);
      if (source === undefined) return file;
      return Object.assign(rename(file) as ts.SourceFile, {
        text: leadOf(source) + file.text.slice(source.length),
      });
    });
  };
}

/**
 * Blanks all of the source but its shebang. Before the typed text, Volar puts either blanks or the source. The printer copies a shebang from
 * there, and would map the first statement to any other word that it found.
 */
function leadOf(source: string): string {
  return source.replace(/(^#!.*)|./g, (_, shebang?: string) => shebang ?? " ");
}
