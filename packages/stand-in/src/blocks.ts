// The stand-ins for context blocks, and the nodes that they come back as.
//
//   in @m { … }                  null[[m, async()=>{ … }]]
//   @m function f() { … }        function f() {return[m, async()=>{ … }]}
//   const a =* x and b =* y;     const a = x, b = y;        each declarator gets an `operator`
//   for (const a of x and b of y)  for (const a =[(x)], b =[(y)];;)   a `for…of` over y, with both declarators
//   do* x;  return* x;           return 0?0: x;             a `return` with a `keyword`
//   yield x;  yield* x;          0?0: x;                    a `yield`
//
// No stand-in starts with a bracket, which would continue the line above. `0?0:` takes an operand as
// `yield` does, but also from the next line.
import type * as t from "@babel/types";
import type { ContextBlock, ContextDeclarator, ContextFunction } from "@pipe-adverbs/parser";
import type { ForOfAndStatement, StarDeclaration, StarStatement } from "@pipe-adverbs/parser";
import type { Builders } from "./builders";
import type { Edit } from "./edited-text";
import { become, setRange, type HostNode, type Range } from "./nodes";

type BlockSyntax =
  ContextBlock | ContextFunction | ForOfAndStatement | StarDeclaration | StarStatement | t.YieldExpression;

const replace = (range: Range, text: string): Edit => ({ range, text });
const insert = (offset: number, text: string): Edit => ({ range: [offset, offset], text });
const word = (start: number, { length }: string): Range => [start, start + length];

export function blockEdits(found: t.Node, source: string): Edit[] {
  const node = found as BlockSyntax;
  const [start, end] = [node.start!, node.end!];
  switch (node.type) {
    case "ContextBlock":
      return [
        replace(word(start, "in"), " null[["),
        replace(word(node.operatorRange[1] - 1, "@"), ""),
        insert(node.body.start!, ",async()=>"),
        insert(end, "]]"),
      ];
    case "FunctionDeclaration":
    case "FunctionExpression":
      // The modifier moves into the function, since it may use the parameters.
      return [
        replace(word(start, "@"), " function "),
        replace(word(node.operatorRange[1], "function"), ""),
        { ...insert(node.body.start!, "{return["), followedBy: [start + 1, node.operatorRange[1]] },
        insert(node.body.start!, ",async()=>"),
        insert(end, "]}"),
      ];
    case "VariableDeclaration":
      return (node.declarations as ContextDeclarator[]).flatMap((one) => declaratorEdits(one, ",", "="));
    case "ForOfStatement":
      return [
        replace(nextToken("of", node.left.end!, source), "=[("),
        ...node.and.flatMap((one) => declaratorEdits(one, ")],", "=[(")),
        insert(node.and.at(-1)!.end!, ")];;"),
      ];
    case "YieldExpression":
      return [
        replace(word(start, "yield"), node.argument ? "0?0:" : "0?0:()=>{}"),
        ...(node.delegate ? [replace(nextToken("*", start, source), "")] : []),
      ];
    default:
      return [replace(node.operatorRange, "return 0?0:")];
  }
}

function declaratorEdits(
  { andRange, operatorRange }: ContextDeclarator,
  and: string,
  operator: string,
): Edit[] {
  return [...(andRange ? [replace(andRange, and)] : []), replace(operatorRange, operator)];
}

/** Finds the first `token` from `offset` on. Only spaces, comments and a keyword may stand before it. */
function nextToken(token: string, offset: number, source: string): Range {
  const comment = /\/\/.*|\/\*[^]*?\*\//y;
  while (!source.startsWith(token, offset)) {
    comment.lastIndex = offset;
    offset = comment.test(source) ? comment.lastIndex : offset + 1;
  }
  return word(offset, token);
}

export class BlockRestorer {
  private readonly byStart: Map<number, BlockSyntax>;

  constructor(
    syntax: t.Node[],
    private readonly build: Builders,
  ) {
    this.byStart = new Map(syntax.map((node) => [node.start!, node as BlockSyntax]));
  }

  /** Gives the node that replaces `node`, or undefined if it stays. Its range must be the source's already. */
  restore(node: HostNode): HostNode | undefined {
    const [start] = node.range ?? [];
    const own = this.byStart.get(start);
    if (!own) return undefined;
    const isOperand = node.type === "ConditionalExpression" && node.consequent.range[0] === start;
    switch (own.type) {
      case "ContextBlock":
        if (node.type !== "MemberExpression" || node.property.range[0] !== start) return undefined;
        return this.build.contextBlock(node, ...(node.property.elements as [HostNode, HostNode]));
      case "FunctionDeclaration":
      case "FunctionExpression":
        if (!/^Function/.test(node.type)) return undefined;
        return this.build.contextFunction(
          node,
          ...(node.body.body[0].argument.elements as [HostNode, HostNode]),
        );
      case "VariableDeclaration":
        if (node.type === own.type) markDeclarators(node, "=*");
        return undefined;
      case "ForOfStatement":
        if (node.type === "ForStatement") restoreLoop(node, own);
        return undefined;
      case "YieldExpression": {
        if (!isOperand) return undefined;
        const argument = own.argument ? node.alternate : null;
        return become(node, { type: own.type, argument, delegate: own.delegate, range: node.range });
      }
      default:
        if (node.type === "ReturnStatement") restoreStarStatement(node, own);
        return isOperand ? node.alternate : undefined;
    }
  }
}

function markDeclarators(declaration: HostNode, operator: string): void {
  declaration.star = true;
  for (const [index, declarator] of declaration.declarations.entries()) {
    Object.assign(declarator, { operator, isJoined: index > 0 });
  }
}

function restoreLoop(loop: HostNode, own: ForOfAndStatement): void {
  const { init: left, body, range } = loop;
  const inputs = [own.right, ...own.and.map(({ init }) => init)];
  for (const [index, declarator] of left.declarations.entries()) {
    [declarator.init] = declarator.init.elements;
    setRange(declarator, declarator.range[0], inputs[index].end!);
  }
  const last = left.declarations.at(-1);
  become(loop, { type: "ForOfStatement", await: false, left, right: last.init, body, range });
  last.init = null;
  for (const node of [last, left]) setRange(node, node.range[0], last.id.range[1]);
  markDeclarators(left, "of");
}

function restoreStarStatement(statement: HostNode, own: StarStatement): void {
  const [keyword, operand] =
    own.type === "ReturnStatement" ? ["return*", own.argument!] : ["do*", own.expression];
  Object.assign(statement, { star: true, keyword });
  // The stand-in for the keyword was part of the first operand.
  if (operand.type === "SequenceExpression") setRange(statement.argument, operand.start!, operand.end!);
}
