// A block under a built-in modifier. Its statements run as those of a function do, so they are written
// as one, and keep their narrowing and contextual types across each operation.
import { hasStar, isForOfAnd } from "@pipe-adverbs/parser";
import { awaitIn, holdsOperation, yieldIn } from "@pipe-adverbs/parser/internal";
import type { ModifierTraits } from "@pipe-adverbs/parser/meaning";
import type * as t from "@babel/types";
import { isPropertyPath } from "../shape";
import type { OffsetRange } from "../range";
import { child, children, withoutParentheses, type Path } from "../tree";
import type { BuiltIn, Construct, Context, Writer } from "../writer";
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
import type { BlockPath, Operand } from "./parts";

export function builtInFor({ skipsNullish, isLazy = false, isAsync = false }: ModifierTraits): BuiltIn {
  const operations = { awaits: isAsync, yields: isLazy };
  if (skipsNullish) return { ...operations, unwrap: "present" };
  if (!isLazy) return { ...operations, run: "call", unwrap: "awaited" };
  return isAsync
    ? { ...operations, run: "asyncIterator", unwrap: "asyncElement" }
    : { ...operations, run: "iterator", unwrap: "element" };
}

/** The form of a block with an operation that the parser refuses. It accepts anything, so no second error follows. */
export const MISPLACED: BuiltIn = { run: "call", unwrap: "untyped", awaits: true, yields: false };

export function hasOperation({ awaits, yields }: BuiltIn, statement: t.Statement): boolean {
  if (awaitIn(statement) && !awaits) return false;
  return statement.type === "ReturnStatement"
    ? !yields
    : yields || !(yieldIn(statement) || isForOfAnd(statement));
}

export function builtInBlock(writer: Writer, block: BlockPath, context: Context, builtIn: BuiltIn): void {
  const { out } = writer;
  const writeFunction = (): void => {
    out.glue(builtIn.awaits ? "async () => {" : "() => {");
    builtInStatements(writer, block, context, builtIn);
    out.glue("}");
  };
  if (builtIn.run) return writer.helper(builtIn.run, writeFunction);
  out.glue("(");
  writeFunction();
  out.glue(")()");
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
  if (node.type === "ReturnStatement")
    return hasStar(node) ? () => returnFrom(writer, path, context) : undefined;
  if (hasStar(node)) return () => applyFrom(writer, path, context, builtIn);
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
  const isDeclaration = statement.node.type === "VariableDeclaration";
  if (!isDeclaration) out.glue("{ ");
  const inputs = inputsOf(writer, statement);
  const values =
    builtIn.unwrap === "present"
      ? inputs.map((input) => evaluate(writer, input, context)).map((value) => stopIfNullish(writer, value))
      : inputs.map((input) => () => unwrapped(writer, input, context, builtIn));
  if (isDeclaration) return declare(writer, statement, context, values);
  values[0]();
  out.glue("; }");
}

function unwrapped(writer: Writer, input: Operand | undefined, context: Context, builtIn: BuiltIn): void {
  const writeInput = (): void => operand(writer, input, context);
  writer.helper(builtIn.unwrap, () => {
    if (!builtIn.yields || !input) return writeInput();
    writer.out.substitute(input.path.node, () => writer.helper("mergeInput", writeInput));
  });
}

/** An input that has been written, and the way to write its value again. */
interface Evaluated {
  source: OffsetRange;
  write: () => void;
}

/** Writes an input under `maybe`. All the inputs of an `and` run before the first test, so none narrows a later input. */
function evaluate(writer: Writer, input: Operand, context: Context): Evaluated {
  const { out } = writer;
  const source = input.path.node;
  const writeInput = (): void => operand(writer, input, context);
  // A test of the input itself narrows it for the rest of the block.
  const isNarrowable = isPropertyPath(input.path, false);
  const name = writer.variable(source.start, writer.textOf(source), "input");
  out.glue(isNarrowable ? "void (" : `const ${name} = (void 0, `);
  writeInput();
  out.glue("); ");
  return { source, write: () => (isNarrowable ? out.repeat(writeInput) : out.glue(name)) };
}

/** Writes the test of an input under `maybe`, and gives the way to write the value that passes it. */
function stopIfNullish(writer: Writer, { source, write }: Evaluated): () => void {
  const { out } = writer;
  out.glue("if (");
  write();
  out.glue(" == null) ");
  out.substitute(source, () => out.glue("return "));
  writer.helper("nullish", write);
  out.glue("; ");
  return () => writer.helper("present", write);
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
