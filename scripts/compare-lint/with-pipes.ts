// Rewrites the calls in a real file as pipes: `f(a, b)` becomes `(a |> f(%, b))`, and `a.b.c()` becomes `(a.b |> %.c())`.
import ts from "typescript";

/** Stands for a line break of ours, until it is known which lines those make. */
const BREAK = "\0";

/** A comment that applies to its own line or the next, which must then stay whole. */
const DIRECTIVE = /-disable-|biome-ignore|@ts-/;

/** The operators that steps take by turns, with what stands for the topic. */
const PLAIN = [[" |>", "%"]];
const VARIED = [
  ...PLAIN,
  [`${BREAK}|>`, "%"],
  [" |@null: piped>", "piped"],
  [`${BREAK}|@maybe>`, "%"],
  ...PLAIN,
  [`${BREAK}|>`, "%"],
  [`${BREAK}|@maybe: piped>`, "piped"],
];

interface Piped {
  text: string;
  /** How many steps it has. */
  count: number;
  /** For each of its lines, the line that it was part of. */
  lines: number[];
}

/** @param isVaried Whether to write chains over several lines, names, adverbs and bodies that await too. */
export function withPipes(text: string, filename: string, isVaried: boolean): Piped {
  const file = ts.createSourceFile(filename, text, ts.ScriptTarget.Latest, true);
  const operators = isVaried ? VARIED : PLAIN;
  let count = 0;

  function print(node: ts.Node): string {
    if (ts.isExpressionStatement(node)) return guarded(printParts(node), node);
    const pipeline = pipelineOf(node);
    if (!pipeline) return printParts(node);
    const needsNone =
      ts.isExpressionStatement(node.parent) ||
      ts.isReturnStatement(node.parent) ||
      ts.isVariableDeclaration(node.parent);
    // A statement cannot start with an object, a function or a class.
    return needsNone && !/^(\{|function\b|class\b)/.test(pipeline) ? pipeline : `(${pipeline})`;
  }

  function pipelineOf(node: ts.Node): string | undefined {
    const input = inputOf(isVaried && ts.isAwaitExpression(node) ? node.expression : node);
    if (!input) return undefined;
    const [operator, spelling] = operators[count % operators.length];
    count++;
    const head = isVaried ? (pipelineOf(input) ?? printParts(input)) : print(input);
    return `${head}${operator} ${printParts(node, { input, spelling })}`;
  }

  function printParts(node: ts.Node, topic?: { input: ts.Node; spelling: string }): string {
    if (node === topic?.input) return topic.spelling;
    let printed = "";
    let cursor = node.getStart();
    node.forEachChild((child) => {
      const holdsTopic = topic && child.pos <= topic.input.pos && topic.input.end <= child.end;
      printed +=
        text.slice(cursor, child.getStart()) + (holdsTopic ? printParts(child, topic) : print(child));
      cursor = child.end;
    });
    return printed + text.slice(cursor, node.end);
  }

  const oldLines = (text.slice(0, file.getStart()) + print(file)).split("\n");
  const parts = oldLines.map((line, index) =>
    DIRECTIVE.test(oldLines[index - 1] + line) ? [line.replaceAll(BREAK, " ")] : line.split(BREAK),
  );
  return {
    text: parts.flat().join("\n"),
    count,
    lines: parts.flatMap((each, index) => each.map(() => index + 1)),
  };
}

/** Without semicolons, a bracket or a template would continue the line above. */
function guarded(printed: string, statement: ts.Statement): string {
  const siblings = (statement.parent as Partial<ts.Block>).statements ?? ([] as ts.Statement[]);
  const before = siblings[siblings.indexOf(statement) - 1];
  return before && !before.getText().endsWith(";") && /^[([`]/.test(printed) ? `;${printed}` : printed;
}

/** The first argument or else the receiver, if it is a value that a person would pipe. */
function inputOf(node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
  const {
    expression: callee,
    arguments: [first],
  } = node;
  if (callee.kind === ts.SyntaxKind.SuperKeyword || callee.kind === ts.SyntaxKind.ImportKeyword)
    return undefined;
  const before = (input: ts.Node) => node.getSourceFile().text.slice(node.getStart(), input.end);
  return [first, ts.isPropertyAccessExpression(callee) ? callee.expression : undefined].find(
    (input) => input && isValue(input) && !before(input).includes("\n"),
  );
}

function isValue(node: ts.Node): boolean {
  const kinds = [
    ts.isIdentifier,
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isCallExpression,
    ts.isAwaitExpression,
    ts.isAsExpression,
    ts.isNonNullExpression,
    ts.isStringLiteral,
  ];
  return kinds.some((isKind) => isKind(node));
}
