// Where text needs parentheses, braces, a space or a semicolon, to be read as the tree that it stands for.
import * as t from "@babel/types";
import { findNode } from "@pipe-adverbs/parser/meaning";
import { fieldsOf, type Origin } from "./origins";

/** A node, and where it is written. */
export interface Site {
  node: t.Node;
  parent: t.Node;
  key: string;
  /** The site of `parent`. It is left out where new brackets shut `parent` off from the text around it. */
  outer: Site | undefined;
  /** Whether the node, or one around it, is not where the source had it. */
  isMoved: boolean;
}

const OPERATORS = [
  ["??"],
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", ">", "<=", ">=", "in", "instanceof"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];

const [SEQUENCE, ASSIGNMENT, CONDITIONAL, CAST, BINARY] = [0, 1, 2, 3, 4];
const [UNARY, UPDATE, CALL] = [0, 1, 2].map((step) => BINARY + OPERATORS.length + step);

const LEVELS: Partial<Record<t.Node["type"], number>> = {
  SequenceExpression: SEQUENCE,
  ArrowFunctionExpression: ASSIGNMENT,
  AssignmentExpression: ASSIGNMENT,
  YieldExpression: ASSIGNMENT,
  ConditionalExpression: CONDITIONAL,
  // Casts rank lower than they really are, since their types could swallow an operator that follows.
  TSAsExpression: CAST,
  TSSatisfiesExpression: CAST,
  TSInstantiationExpression: CAST,
  // TypeScript allows no `.name` after JSX, and takes a `<` for another tag.
  JSXElement: CAST,
  JSXFragment: CAST,
  AwaitExpression: UNARY,
  TSTypeAssertion: UNARY,
  UnaryExpression: UNARY,
  UpdateExpression: UPDATE,
};

function levelOf(node: t.Node): number {
  if (!t.isBinary(node)) return LEVELS[node.type] ?? CALL;
  return BINARY + OPERATORS.findIndex((operators) => operators.includes(node.operator));
}

/** The lowest level of expression that can stand bare under `key`. */
function levelAllowed(parent: t.Node, key: string): number {
  if (isHeadOfChain(parent, key) || key === "superClass" || parent.type === "Decorator") return CALL;
  switch (parent.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      if (parent.operator === "**") return key === "left" ? UPDATE : levelOf(parent);
      return levelOf(parent) + (key === "left" ? 0 : 1);
    case "AwaitExpression":
    case "TSTypeAssertion":
    case "UnaryExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return UNARY;
    case "UpdateExpression":
      return CALL;
    case "AssignmentExpression":
      return key === "left" ? CALL : ASSIGNMENT;
    case "ConditionalExpression":
      return key === "test" ? CAST : ASSIGNMENT;
    case "ParenthesizedExpression":
      return SEQUENCE;
    case "ForOfStatement":
    case "ExportDefaultDeclaration":
    case "TSExportAssignment":
      return ASSIGNMENT;
    default:
      return t.isStatement(parent) ? SEQUENCE : ASSIGNMENT;
  }
}

export function isHeadOfChain({ type }: t.Node, key: string): boolean {
  if (type === "TSNonNullExpression" || type === "TSInstantiationExpression") return key === "expression";
  return (key === "object" && type !== "WithStatement") || key === "callee" || key === "tag";
}

/** Whether a node that is put under a new parent binds too loosely for it. */
export function bindsTooLoosely({ node, parent, key }: Site): boolean {
  if (levelOf(node) < levelAllowed(parent, key)) return true;
  if (t.isLogicalExpression(parent, { operator: "??" }))
    return t.isLogicalExpression(node) && node.operator !== "??";
  // A string alone would be a directive.
  if (t.isExpressionStatement(parent)) return t.isStringLiteral(node);
  if (t.isDecorator(parent)) return !t.isIdentifier(node);
  if (!isHeadOfChain(parent, key)) return false;
  if (isOptionalChain(node)) return !parent.type.startsWith("Optional");
  return t.isNumericLiteral(node) || (t.isNewExpression(node) && node.arguments.length === 0);
}

function isOptionalChain(node: t.Node): boolean {
  return t.isTSNonNullExpression(node) ? isOptionalChain(node.expression) : node.type.startsWith("Optional");
}

/** The child that the text of `node` opens with, if no token of its own comes first. */
function firstChild(node: t.Node): t.Node | undefined {
  if (t.isSequenceExpression(node)) return node.expressions[0];
  if (t.isUpdateExpression(node)) return node.prefix ? undefined : node.argument;
  if (!t.isExpression(node) || /^(New|Parenthesized)Expression$|^TSTypeAssertion$/.test(node.type))
    return undefined;
  const { object, callee, tag, left, test, expression } = fieldsOf(node);
  return (object ?? callee ?? tag ?? left ?? test ?? (expression || undefined)) as t.Node | undefined;
}

/** The child that the text of `node` ends with, if no token of its own comes last. */
function lastChild(node: t.Node): unknown {
  if (t.isDoWhileStatement(node)) return undefined;
  if (t.isTSTypeAssertion(node)) return node.expression;
  const { alternate, consequent, body, right, argument, init } = fieldsOf(node);
  return alternate ?? consequent ?? body ?? right ?? argument ?? init;
}

const isFirst = ({ node, parent }: Site): boolean => firstChild(parent) === node;

const isLast = ({ node, parent }: Site): boolean => lastChild(parent) === node;

/** Whether none of the parent's own brackets stands around a node. */
const isOperand = (site: Site): boolean =>
  t.isSequenceExpression(site.parent) ||
  t.isVariableDeclaration(site.parent) ||
  (!t.isStatement(site.parent) && (isFirst(site) || isLast(site)));

/** The outermost site that `site` is part of, by way of sites that all pass the test. */
function climb(site: Site, passes: (site: Site) => boolean): Site {
  while (site.outer && passes(site)) site = site.outer;
  return site;
}

/** Whether the text around a node would misread it, by one of the rules that reach past its parent. */
export function isMisread(site: Site): boolean {
  const { node } = site;
  switch (node.type) {
    case "IfStatement": {
      // `if (a) if (b) c; else d` gives the `else` to the inner `if`.
      const { parent, key } = climb(site, isLast);
      return !node.alternate && key === "consequent" && t.isIfStatement(parent) && Boolean(parent.alternate);
    }
    case "CallExpression": {
      // `new f().C()` gives the first arguments to `new`.
      const { parent, key } = climb(site, (each) => each.key !== "callee" && isFirst(each));
      return key === "callee" && t.isNewExpression(parent);
    }
    case "BinaryExpression":
      return node.operator === "in" ? isInLoopHead(site) : makesTypeArguments(site);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSInstantiationExpression":
      // `a == b as T | c` has the type `T | c`.
      return t.isBinaryExpression(climb(site, isLast).parent);
    case "FunctionExpression":
    case "ClassExpression":
      return opens(site, "ExpressionStatement", "ExportDefaultDeclaration");
    case "MemberExpression":
      // `let [` starts a declaration.
      return node.computed && t.isIdentifier(node.object, { name: "let" });
    default: {
      const opensWithBrace =
        t.isObjectExpression(node) || (t.isAssignmentExpression(node) && t.isObjectPattern(node.left));
      return opensWithBrace && opens(site, "ExpressionStatement", "ArrowFunctionExpression");
    }
  }
}

/** Whether a node follows `return`, `throw` or `yield`, where a line break would cut it off. */
export const forbidsLineBreakBefore = (site: Site): boolean =>
  opens(site, "ReturnStatement", "ThrowStatement", "YieldExpression");

/** Whether the operand of a node of one of these types opens with the node at `site`. */
function opens(site: Site, ...types: t.Node["type"][]): boolean {
  return types.includes(climb(site, isFirst).parent.type);
}

/** Whether an `in` at `site` would start a `for…in`. */
function isInLoopHead(site: Site): boolean {
  const { parent, key } = climb(site, isOperand);
  return t.isFor(parent) && (key === "init" || key === "left");
}

const isOpener = (node: t.Node): boolean => t.isBinaryExpression(node) && /^<+$/.test(node.operator);

const isCloser = (node: t.Node): boolean =>
  t.isBinaryExpression(node) && /^>+$/.test(node.operator) && looksLikeArguments(node.right);

/** TypeScript reads both `a < b > (c)` and `a < b, c > (d)` as a call with type arguments. */
function makesTypeArguments(site: Site): boolean {
  const isPartner = isOpener(site.node) ? isCloser : isCloser(site.node) ? isOpener : undefined;
  if (!isPartner) return false;
  const { parent, key } = climb(site, isOperand);
  const neighbours = t.isBinaryExpression(parent)
    ? [parent]
    : [fieldsOf(parent)[key] as t.Node | null].flat();
  return neighbours.some((node) => node && findNode(node, isPartner));
}

/**
 * Whether TypeScript may take the new node at `offset` for the end of type arguments. After a `<` it tries to read
 * types, and goes on past errors and parentheses: `a < (t = f(), g<T>(t))` is a faulty call to it.
 */
export function mayEndTypeArguments(site: Site, offset: number): boolean {
  const closes = (node: t.Node): boolean =>
    isCloser(node) || /^(TSType(Parameter|Assertion)|JSXElement)/.test(node.type);
  if (!t.isExpression(site.node) || !findNode(site.node, closes)) return false;
  const whole = climb(site, ({ parent }) => !t.isStatement(parent) && !t.isVariableDeclarator(parent)).node;
  const isEarlierOpener = (node: t.Node): boolean => isOpener(node) && node.start! < offset;
  return whole !== site.node && Boolean(findNode(whole, isEarlierOpener));
}

function looksLikeArguments(node: t.Node | undefined): boolean {
  if (!node) return false;
  return (
    t.isParenthesizedExpression(node) || t.isTemplateLiteral(node) || looksLikeArguments(firstChild(node))
  );
}

/** Two characters that stand side by side in any punctuator, or in the opener of a comment, do so in these. */
const LONG_TOKENS = "=== !== **= <<= >>>= &&= ||= ??= => ++ -- += -= /= %= ^= ?. ... // /* <! </";

const WORD = /[\w$\\\u0080-\uFFFF]/;

/** Whether the last token of `before` and the first of `after` would be read as one. */
export function wouldJoin(before: string, after: string): boolean {
  const [last, first] = [before.at(-1)!, after[0]];
  if (/\s/.test(last + first)) return false;
  if (!WORD.test(first)) return LONG_TOKENS.includes(last + first);
  // Only an operator can follow a value, and it must not join `1.` nor become the flags of `/a/`.
  return (
    WORD.test(last) || (/(\d\.|\/)$/.test(before.slice(-2)) && /^(in|instanceof|as|satisfies)\b/.test(after))
  );
}

/** A line that opens with one of these goes on with the line before, if that has no semicolon. */
export const CONTINUATION = /^\n?[([`+\-*/<]/;

const TAKE_SEMICOLONS =
  /^((Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement|(Variable|Import|Export\w+|TSTypeAlias|TSImportEquals)Declaration|Directive|TSExportAssignment|TSDeclareFunction|Class\w*Property)$/;

/** Whether a statement or a field leaves its semicolon out. */
export function lacksSemicolon(origin: Origin, source: string): boolean {
  if (source[origin.end - 1] === ";") return false;
  const { alternate, consequent, body, declaration } = origin.fields;
  const last = (alternate ?? consequent ?? body ?? declaration) as Origin | undefined;
  if (last?.type && /Statement|Declaration/.test(last.type)) return lacksSemicolon(last, source);
  return TAKE_SEMICOLONS.test(origin.type);
}
