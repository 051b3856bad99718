// The parts that both forms of a context block are made of.
import { isContextFunction, type ContextBlock, type ContextFunction } from "@pipe-adverbs/parser";
import { holdsOperation } from "@pipe-adverbs/parser/internal";
import type * as t from "@babel/types";
import { UNREACHABLE } from "../codes";
import type { OffsetRange } from "../range";
import { child, children, descendants, startsFrame, type Path } from "../tree";
import type { Context, Writer } from "../writer";

export type BlockPath = Path & { node: ContextBlock | ContextFunction };

/** An operand of a statement, with the comments and spaces in which someone may be typing. */
export interface Operand {
  path: Path;
  range: OffsetRange;
}

/** The code of the editor's hint that an `await` has no effect. */
const NEEDLESS_AWAIT = [80007];

const KEYWORD = /[a-z]+\*?/y;

export function modifier(writer: Writer, block: BlockPath, context: Context): void {
  const path = child(block, "modifier");
  const [start, end] = block.node.operatorRange;
  writer.write(path, context, { start: isContextFunction(block.node) ? start + 1 : end, end: path.node.end });
}

/** The range of `in @modifier` or `@modifier`, where an error of the whole block goes. */
export function placeOf(block: BlockPath): OffsetRange {
  return { start: block.node.start, end: child(block, "modifier").node.end };
}

/** Where an error in what a block gives goes: at its function's return type, if it has one. */
export function resultPlaceOf(block: BlockPath): OffsetRange {
  const returnType = child(block, "returnType");
  return returnType.node ? child(returnType, "typeAnnotation").node : placeOf(block);
}

/** The statements of a block that are operations or hold one, at any depth. */
export function operationsIn(block: BlockPath): Path<t.Statement>[] {
  const isPlain = (path: Path): boolean => startsFrame(path) || !holdsOperation(path.node);
  const isClause = ({ node }: Path): boolean => node.type === "CatchClause" || node.type === "SwitchCase";
  return descendants(child(block, "body"), (path) => isPlain(path) && !isClause(path)).filter(
    (path): path is Path<t.Statement> => !isPlain(path),
  );
}

/** The first word of a statement or of an `await` or `yield`, with its star. */
export function keywordOf({ file }: Writer, { start }: OffsetRange): OffsetRange {
  KEYWORD.lastIndex = start;
  return { start, end: start + (KEYWORD.exec(file.source)?.[0].length ?? 0) };
}

/** What follows the keyword of `do*`, `return`, `await` or `yield`. */
export function operandOf(writer: Writer, path: Path): Operand | undefined {
  const [argument] = children(path);
  const { node } = path;
  // Only the star of `yield *` may stand apart.
  const isApart = node.type === "YieldExpression" && node.delegate;
  const start = isApart ? writer.file.source.indexOf("*", node.start) + 1 : keywordOf(writer, node).end;
  return argument && { path: argument, range: { start, end: argument.node.end } };
}

/** The inputs of a declaration with `=*`, of `do*` or of a loop. */
export function inputsOf(writer: Writer, statement: Path): Operand[] {
  if (statement.node.type === "ExpressionStatement") return [operandOf(writer, statement)!];
  return children(statement).flatMap((part) => {
    const { node, key } = part;
    if (key === "right") return { path: part, range: { start: writer.startWithJsDoc(node), end: node.end } };
    if (!("operatorRange" in node) || node.type !== "VariableDeclarator") return [];
    const [, start] = node.operatorRange as number[];
    return { path: child(part, "init"), range: { start, end: node.end } };
  });
}

export function operand(writer: Writer, found: Operand | undefined, context: Context): void {
  if (!found) return writer.out.glue("undefined");
  writer.out.substitute(found.path.node, () => {
    writer.out.glue("(");
    writer.write(found.path, context, found.range);
    // An operand that stops short may end in a comment.
    writer.out.glue("\n)");
  });
}

/** An operand, after an `await` if the block awaits it. Unlike a call, an `await` passes the expected type on. */
export function settled(writer: Writer, found: Operand | undefined, context: Context): void {
  if (!found || !context.builtIn?.awaits) return operand(writer, found, context);
  const { out } = writer;
  out.substitute(found.path.node, () => {
    out.mute(NEEDLESS_AWAIT, () => out.glue("await "));
    operand(writer, found, context);
  });
}

/** `const p = value, q = value` for a declaration with `=*`. */
export function declare(writer: Writer, statement: Path, context: Context, values: (() => void)[]): void {
  const { out } = writer;
  // TypeScript gives a comment to the token before it, if they share a line.
  out.glue("\n");
  const declarators = children(statement);
  out.copy({ start: writer.startWithJsDoc(statement.node), end: declarators[0].node.start });
  declarators.forEach((declarator, index) => {
    const target = child(declarator, "id");
    if (index > 0) out.glue(", ");
    writer.write(target, context);
    out.glue(" = ");
    out.substitute(target.node, values[index]);
  });
}

/** `for (const p of values) for (const q of values)`, for the names of a loop. */
export function loopHeads(
  writer: Writer,
  loop: Path,
  context: Context,
  keyword: string,
  values: (() => void)[],
): void {
  const { out } = writer;
  const left = child(loop, "left");
  const others = children(loop).filter(({ key }) => key === "and");
  [left, ...others.map((declarator) => child(declarator, "id"))].forEach((target, index) => {
    out.glue(`${keyword} (`);
    if (target !== left) out.glue(`${(left.node as t.VariableDeclaration).kind} `);
    writer.write(target, context);
    out.glue(" of ");
    values[index]();
    out.glue(") ");
  });
}

/** The text between the braces of a list of statements. The last brace may not be typed yet. */
export function insideBraces({ file }: Writer, list: Path): OffsetRange {
  const { start, end } = list.node;
  const last = children(list).at(-1)?.node.end ?? Math.min(start + 1, end);
  return {
    start: Math.min(start + 1, end),
    end: file.source[end - 1] === "}" ? Math.max(last, end - 1) : end,
  };
}

/** Writes glue that the user's own statements may never reach. */
export function ending({ out }: Writer, text: string): void {
  out.mute(UNREACHABLE, () => out.glue(text));
}
