// A block under a built-in modifier. Its statements run as those of a function do, so they are written
// as one, and keep their narrowing and contextual types across each operation.
import { hasStar, isForOfAnd } from "@pipe-adverbs/parser";
import { awaitIn, holdsOperation, meansFunction, starHeadOf, yieldIn } from "@pipe-adverbs/parser/internal";
import type { ModifierTraits } from "@pipe-adverbs/parser/meaning";
import type * as t from "@babel/types";
import { child, children, withoutParentheses, type Path } from "../tree";
import type { BuiltIn, Construct, Context, Writer } from "../writer";
import { takeInputs, unwrapped } from "./inputs";
import {
  declare,
  ending,
  inputsOf,
  insideBraces,
  loopHeads,
  operand,
  operandOf,
  operationsIn,
} from "./parts";
import type { BlockPath } from "./parts";
import { asBlockResult, endWithSuccess, givesResult, returnResult } from "./results";

/** How to write `block` as one function. Gives undefined if it uses what its modifier lacks. */
export function builtInFor(block: BlockPath, traits: ModifierTraits): BuiltIn | undefined {
  const { isAsync: awaits = false } = traits;
  if (meansFunction(block.node.body, traits)) {
    const unwrap = traits.unwrapsResults ? "valueIn" : traits.skipsNullish ? "present" : "awaited";
    return { awaits, yields: false, run: awaits ? "call" : undefined, unwrap };
  }
  const isLacked = ({ node }: Path<t.Statement>): boolean =>
    node.type === "ReturnStatement" || (!awaits && Boolean(awaitIn(node)));
  if (!traits.isLazy || operationsIn(block).some(isLacked)) return undefined;
  return awaits
    ? { awaits, yields: true, run: "asyncIterator", unwrap: "asyncElement" }
    : { awaits, yields: true, run: "iterator", unwrap: "element" };
}

/** The form of a block with an operation that the parser refuses. It accepts anything, so no second error follows. */
export const MISPLACED: BuiltIn = { run: "call", unwrap: "untyped", awaits: true, yields: false };

export function builtInBlock(writer: Writer, block: BlockPath, context: Context, builtIn: BuiltIn): void {
  const { out } = writer;
  const writeFunction = (): void => {
    out.glue(builtIn.awaits ? "async () => {" : "() => {");
    builtInStatements(writer, block, context, builtIn);
    out.glue("}");
  };
  const writeCall = (): void => {
    if (builtIn.run) return writer.helper(builtIn.run, writeFunction);
    out.glue("(");
    writeFunction();
    out.glue(")()");
  };
  if (givesResult(builtIn)) asBlockResult(writer, block, context, writeCall);
  else writeCall();
}

export function builtInStatements(
  writer: Writer,
  block: BlockPath,
  context: Context,
  builtIn: BuiltIn,
): void {
  const body = child(block, "body");
  const range = insideBraces(writer, body);
  writer.writeAll(children(body), { ...context, builtIn }, range);
  writer.out.glue("\n;");
  if (givesResult(builtIn)) return endWithSuccess(writer, block);
  const returnsValue = operationsIn(block).some(
    ({ node }) => node.type === "ReturnStatement" && node.argument,
  );
  // The end of a function would add `undefined` to the items, or give `void` for the value.
  if (builtIn.yields) ending(writer, "throw 0; ");
  else if (!returnsValue && block.node.body.body.at(-1)?.type !== "ThrowStatement") {
    ending(writer, "return undefined; ");
  }
}

export const builtInOperation: Construct = (writer, path, context) => {
  const { node } = path;
  const { builtIn = MISPLACED } = context;
  if (node.type === "ReturnStatement") {
    if (givesResult(builtIn)) return () => returnResult(writer, path, context);
    return hasStar(node) ? () => returnFrom(writer, path, context) : undefined;
  }
  if (hasStar(node)) return () => applyFrom(writer, path, context, builtIn);
  if (starHeadOf(unlabelled(path).node)) return () => loopWithInputs(writer, path, context, builtIn);
  if (context.builtIn && yieldIn(node)) return () => yieldStatement(writer, path, context, builtIn);
  const isAsyncLoop =
    node.type === "ForOfStatement" && builtIn.unwrap === "asyncElement" && holdsOperation(node);
  return isAsyncLoop || isForOfAnd(node) ? () => loop(writer, path, context, isAsyncLoop) : undefined;
};

function returnFrom(writer: Writer, statement: Path, context: Context): void {
  const { start } = statement.node;
  writer.out.copy({ start, end: start + "return".length });
  operand(writer, operandOf(writer, statement), context);
  writer.out.glue(";");
}

function applyFrom(writer: Writer, statement: Path, context: Context, builtIn: BuiltIn): void {
  const { out } = writer;
  const { node } = statement;
  const isDeclaration = node.type === "VariableDeclaration";
  // These may be the whole body of an `if` or a loop, and braces hide no name of theirs.
  const needsBraces = !isDeclaration || node.kind === "var";
  if (needsBraces) out.glue("{ ");
  const values = takeInputs(writer, statement, context, builtIn);
  if (isDeclaration) declare(writer, statement, context, values);
  else values[0]();
  out.glue(needsBraces ? "; }" : ";");
}

function unlabelled(path: Path): Path {
  return path.node.type === "LabeledStatement" ? unlabelled(child(path, "body")) : path;
}

/** `for (let index =* start; …; …)`, whose inputs are taken before the loop and its labels. */
function loopWithInputs(writer: Writer, statement: Path, context: Context, builtIn: BuiltIn): void {
  const { out } = writer;
  const [head, ...rest] = children(unlabelled(statement));
  out.glue("{ ");
  const values = takeInputs(writer, head, context, builtIn);
  out.copy({ start: statement.node.start, end: writer.startWithJsDoc(head.node) });
  declare(writer, head, context, values);
  writer.writeAll(rest, context, { start: head.node.end, end: statement.node.end });
  out.glue("\n}");
}

/** `if (0) return item;`. In an arrow, unlike a generator, `this` and `super` keep their meaning. */
function yieldStatement(writer: Writer, statement: Path, context: Context, builtIn: BuiltIn): void {
  const pause = withoutParentheses(child(statement, "expression"));
  const item = operandOf(writer, pause);
  writer.out.glue("{ if (0) return ");
  if ((pause.node as t.YieldExpression).delegate) unwrapped(writer, item, context, builtIn);
  else operand(writer, item, context);
  writer.out.glue("; }");
}

function loop(writer: Writer, statement: Path, context: Context, isAsync: boolean): void {
  const inputs = inputsOf(writer, statement).map((input) => () => operand(writer, input, context));
  loopHeads(writer, statement, context, isAsync ? "for await" : "for", inputs);
  writer.write(child(statement, "body"), context);
}
