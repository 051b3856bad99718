// The shape of a block outside a Babel run. The generator prints a tagged template as its two children
// and nothing else, so a chain of them can spell any mix of text and nodes.
import type { types as t } from "@babel/core";
import { hasStar, isContextBlock, isContextFunction, isForOfAnd } from "@pipe-adverbs/parser";
import type { ContextBlock, ContextDeclarator, ContextFunction } from "@pipe-adverbs/parser";
import { marked, marksOf, opensFrame, visitChildren, type BlockSpelling } from "@pipe-adverbs/parser/meaning";

/** The text from a block's `in` up to its `{`, or from a context function's `@` up to `function`. */
export type HeadOf = (node: ContextBlock | ContextFunction) => string;

function spell(spelling: BlockSpelling, ...parts: (string | t.Node)[]): t.Expression {
  // An empty word keeps the text apart from a keyword before it.
  const [first, ...others] =
    typeof parts[0] === "string" ? [{ type: "Identifier", name: "" }, ...parts] : parts;
  let chain = first as t.Expression;
  for (const part of others) {
    const quasi = (typeof part === "string" ? { type: "JSXText", value: part } : part) as t.TemplateLiteral;
    chain = marked<t.Expression>({ type: "TaggedTemplateExpression", tag: chain, quasi }, { isLink: true });
  }
  return marked(chain, { isLink: false, spelling });
}

/** The nodes that a chain holds. */
function nodesInChain(chain: t.Node): t.Node[] {
  const { tag, quasi } = chain as t.TaggedTemplateExpression;
  const parts: t.Node[] = [...(marksOf(tag).isLink ? nodesInChain(tag) : [tag]), quasi];
  return parts.filter((part) => part.type !== "JSXText" && !(part.type === "Identifier" && part.name === ""));
}

/** Gives `to` the position and the comments of `from`, which loses the comments. */
function move<Node extends t.Node>(from: t.Node, to: Node): Node {
  const { start, end, loc, leadingComments, trailingComments } = from;
  from.leadingComments = from.trailingComments = undefined;
  return Object.assign(to, { start, end, loc, leadingComments, trailingComments });
}

function spellDeclarators(declarators: ContextDeclarator[], operator: string): (string | t.Node)[] {
  return declarators.flatMap((declarator) => [
    " and ",
    { ...declarator, init: null },
    ` ${operator} `,
    declarator.init,
  ]);
}

function declaratorsIn(nodes: t.Node[]): ContextDeclarator[] {
  return nodes.flatMap((node, index) =>
    index % 2 ? [] : [{ ...node, init: nodes[index + 1] } as ContextDeclarator],
  );
}

/** Babel takes a block's body for plain braces, and would give the names of its `var`s to the function around it. */
function hideVars(node: t.Node): void {
  if (node.type === "VariableDeclaration" && node.kind === "var" && !marksOf(chainOf(node)).spelling) {
    node.declarations = node.declarations.map((declarator) => ({
      type: "VariableDeclarator",
      id: spell({ kind: "var" }, declarator, "") as t.Identifier,
    }));
  } else visitChildren(node, (child, key) => void (opensFrame(node, key) || hideVars(child)));
}

/** Under these keys, an expression never starts a statement or follows `export default`. */
const NEVER_FIRST = new Set(["init", "value", "argument", "arguments", "elements", "right", "body"]);

/** Takes a node in the parser's shape, whose children are printable already. */
export function toPrintableBlock(node: t.Node, parent: t.Node, key: string, headOf: HeadOf): t.Node {
  const context: { type: string } = node;
  if (isContextBlock(context)) {
    const { modifier, body, extra } = context;
    hideVars(body);
    const chain = spell({ kind: "block", modifier }, headOf(context), body);
    return move(node, { ...chain, extra: { ...extra, ...chain.extra } });
  }
  if (isContextFunction(node)) {
    const { modifier, ...plain } = node;
    const isSafe =
      node.type === "FunctionDeclaration" ||
      NEVER_FIRST.has(key) ||
      parent.type === "ParenthesizedExpression";
    hideVars(plain.body);
    // In a chain the body is a scope of its own, so it may declare a parameter's name again.
    plain.body = spell({ kind: "body" }, plain.body, "") as t.Node as t.BlockStatement;
    const parts = [headOf(node), plain];
    return move(plain, spell({ kind: "function", modifier }, ...(isSafe ? parts : ["(", ...parts, ")"])));
  }
  if (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration") {
    const { declaration, ...statement } = node;
    // The generator would end the statement with a semicolon.
    if (marksOf(declaration).spelling?.kind !== "function") return node;
    if (nodesInChain(declaration!)[0].type !== "FunctionDeclaration") return node;
    const keywords = node.type === "ExportNamedDeclaration" ? "export " : "export default ";
    return move(node, spell({ kind: "export", statement }, keywords, declaration!));
  }
  if (isForOfAnd(node)) {
    const { and, ...loop } = node;
    return { ...loop, right: spell({ kind: "of" }, node.right, ...spellDeclarators(and, "of")) };
  }
  if (!hasStar(node)) return node;
  if (node.type === "VariableDeclaration") {
    const id = spell({ kind: "=*" }, ...spellDeclarators(node.declarations, "=*").slice(1)) as t.Identifier;
    return move(node, {
      type: node.type,
      kind: node.kind,
      declarations: [{ type: "VariableDeclarator", id }],
    });
  }
  const [kind, input] =
    node.type === "ReturnStatement"
      ? ["return*" as const, node.argument!]
      : ["do*" as const, node.expression];
  return move(node, { type: "ExpressionStatement", expression: spell({ kind }, `${kind} `, input) });
}

/** Undoes `toPrintableBlock` for one node, but not for its children. */
export function fromPrintableBlock(node: t.Node): t.Node {
  const chain = chainOf(node);
  const spelling = marksOf(chain).spelling;
  if (!spelling || (chain !== node && "modifier" in spelling)) return node;
  const nodes = nodesInChain(chain);
  const [first] = nodes;
  const restored = (fields: object): t.Node => move(node, fields as t.Node);

  switch (spelling.kind) {
    case "block":
      return restored({
        type: "ContextBlock",
        modifier: spelling.modifier,
        body: first,
        extra: { ...node.extra, spelling: undefined },
      });
    case "function":
      return restored({
        ...first,
        modifier: spelling.modifier,
        body: fromPrintableBlock((first as t.Function).body),
      });
    case "body":
      return first;
    case "export":
      return restored({ ...spelling.statement, declaration: first });
    case "of":
      return restored({ ...node, right: first, and: declaratorsIn(nodes.slice(1)) });
    case "=*":
      return restored({ ...node, star: true, declarations: declaratorsIn(nodes) });
    case "var": {
      const { declarations } = node as t.VariableDeclaration;
      return restored({ ...node, declarations: declarations.flatMap(({ id }) => nodesInChain(id)) });
    }
    case "do*":
      return restored({ type: "ExpressionStatement", star: true, expression: first });
    case "return*":
      return restored({ type: "ReturnStatement", star: true, argument: first });
  }
}

function chainOf(node: t.Node): t.Node {
  if (node.type === "ExpressionStatement") return node.expression;
  if (node.type === "VariableDeclaration") return node.declarations[0]?.id ?? node;
  return node.type === "ForOfStatement" ? node.right : node;
}
