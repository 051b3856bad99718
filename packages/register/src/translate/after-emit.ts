// Changes to TypeScript's output, for what Node or CommonJS lacks.
import type { ModuleFormat } from "@pipe-adverbs/parser/meaning";
import { ts } from "@ts-morph/common";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { replacing } from "./replacing";

const { factory } = ts;

export function afterEmit(format: ModuleFormat, file: string): ts.TransformerFactory<ts.SourceFile> {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  return replacing((node) => {
    if (format === "commonjs" && ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
      return verbatim(`(${JSON.stringify(meta)})`);
    // Node lacks `Symbol.metadata`, without which TypeScript gives a standard decorator no `context.metadata`.
    if (isGenerated(node, "Symbol", "metadata"))
      return verbatim('(Symbol.metadata ?? Symbol.for("Symbol.metadata"))');
    // Node hides an export from ES modules if it sees a getter that it cannot read, as for `export { default as a } from`.
    if (isGenerated(node, "Object", "defineProperty")) return verbatim('Object["defineProperty"]');
    if (format === "module" && ts.isCallExpression(node) && isGeneratedName(node.expression, "__metadata"))
      return factory.updateCallExpression(node, node.expression, undefined, [
        node.arguments[0],
        orUndefined(node.arguments[1]),
      ]);
    return node;
  });
}

/**
 * In a circle of ES modules, a class that metadata names may not be initialised yet, and reading it throws.
 * This gives undefined, as the same files do when `tsc` makes CommonJS of them.
 */
function orUndefined(type: ts.Expression): ts.Expression {
  if (ts.isArrayLiteralExpression(type))
    return factory.createArrayLiteralExpression(type.elements.map(orUndefined));
  const read = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, type);
  return factory.createCallExpression(
    verbatim("((read) => { try { return read(); } catch {} })"),
    undefined,
    [read],
  );
}

/** Whether TypeScript wrote `object.property`, which the file did not. */
function isGenerated(node: ts.Node, object: string, property: string): boolean {
  return (
    ts.isPropertyAccessExpression(node) &&
    isGeneratedName(node.expression, object) &&
    node.name.text === property
  );
}

function isGeneratedName(node: ts.Node, name: string): boolean {
  return node.pos < 0 && ts.isIdentifier(node) && node.text === name;
}

/** TypeScript prints the text of a name as it is. */
const verbatim = (code: string): ts.Expression => factory.createIdentifier(code);
