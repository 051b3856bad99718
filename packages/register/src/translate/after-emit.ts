// Changes to TypeScript's output, for what Node lacks.
import type { ModuleFormat } from "@pipe-adverbs/parser/meaning";
import { ts } from "@ts-morph/common";
import { replacing } from "./replacing";

const { factory } = ts;

export function afterEmit(format: ModuleFormat): ts.TransformerFactory<ts.SourceFile> {
  return replacing((node) => {
    // Node lacks `Symbol.metadata`, without which TypeScript gives a standard decorator no `context.metadata`.
    if (isGenerated(node, "Symbol", "metadata"))
      return verbatim('(Symbol.metadata ?? Symbol.for("Symbol.metadata"))');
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
