// Takes what belongs to the typed text out of the declarations that TypeScript made from it.
import type ts from "typescript";
import { GENERATED_PREFIX } from "../lowering/writer";
import type { Tsc } from "./internals";

/** `sourceOf` gives the user's text of a file with pipes. */
export function cleanDeclarations(
  tsc: Tsc,
  sourceOf: (file: ts.SourceFile) => string | undefined,
): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  return (context) => {
    // An adverb may give back its body, and then the type of a step names the body's parameter.
    const rename = (node: ts.Node): ts.Node =>
      tsc.isIdentifier(node) && tsc.idText(node).startsWith(GENERATED_PREFIX)
        ? context.factory.createIdentifier("topic")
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
 * Before the typed text, Volar puts either blanks or the source. The printer copies a shebang from
 * there, and would map the first statement to any other word that it found.
 */
function leadOf(source: string): string {
  return source.replace(/(^#!.*)|./g, (_, shebang?: string) => shebang ?? " ");
}
