// Where new text needs parentheses or a semicolon, so that it is read as the tree that it stands for.
import * as t from "@babel/types";
import type { Fields, Origin } from "./origins";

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
  // Lower than they really are, since their types could swallow an operator that follows.
  TSAsExpression: CAST,
  TSSatisfiesExpression: CAST,
  TSInstantiationExpression: CAST,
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
    case "UpdateExpression":
      return UNARY;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return UNARY;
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

function isHeadOfChain({ type }: t.Node, key: string): boolean {
  if (type === "TSNonNullExpression" || type === "TSInstantiationExpression") return key === "expression";
  return (key === "object" && type !== "WithStatement") || key === "callee" || key === "tag";
}

export function needsParentheses(node: t.Node, parent: t.Node, key: string): boolean {
  if (levelOf(node) < levelAllowed(parent, key)) return true;
  if (t.isLogicalExpression(parent, { operator: "??" }))
    return t.isLogicalExpression(node) && node.operator !== "??";
  // It would be a directive.
  if (t.isExpressionStatement(parent)) return t.isStringLiteral(node);
  if (t.isDecorator(parent)) return !t.isIdentifier(node);
  if (!isHeadOfChain(parent, key)) return false;
  if (t.isNewExpression(parent)) return !t.isIdentifier(node) && !t.isParenthesizedExpression(node);
  if (isOptionalChain(node)) return !isOptionalChain(parent) || t.isTSNonNullExpression(parent);
  return t.isNumericLiteral(node) || (t.isNewExpression(node) && node.arguments.length === 0);
}

function isOptionalChain(node: t.Node): boolean {
  return t.isTSNonNullExpression(node) ? isOptionalChain(node.expression) : node.type.startsWith("Optional");
}

const DECLARATION = String.raw`@|(async\s+)?function\b|class\b`;

/** By type of parent, a child and how its text must not open. A "\n" stands for a line break. */
export const FORBIDDEN_OPENINGS: Partial<Record<t.Node["type"], [key: string, opening: RegExp]>> = {
  ExpressionStatement: ["expression", new RegExp(String.raw`^\n?(\{|let\s*\[|${DECLARATION})`)],
  ExportDefaultDeclaration: ["declaration", new RegExp(String.raw`^\n?(${DECLARATION})`)],
  ArrowFunctionExpression: ["body", /^\n?\{/],
  ReturnStatement: ["argument", /^\n/],
  ThrowStatement: ["argument", /^\n/],
  YieldExpression: ["argument", /^\n/],
};

/** A line that opens with one of these goes on with the line before, if that has no semicolon. */
export const CONTINUATION = /^\n?[([`+\-*/<]/;

const TAKE_SEMICOLONS =
  /^((Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement|(Variable|Import|Export\w+|TSTypeAlias|TSImportEquals)Declaration|Directive|TSExportAssignment|TSDeclareFunction|Class\w*Property)$/;

/** Whether a statement or a field leaves its semicolon out. */
export function lacksSemicolon(origin: Origin, source: string): boolean {
  if (source[origin.end - 1] === ";") return false;
  const { alternate, consequent, body, declaration }: Fields = origin.fields;
  const last = (alternate ?? consequent ?? body ?? declaration) as Origin | undefined;
  if (last?.type && /Statement|Declaration/.test(last.type)) return lacksSemicolon(last, source);
  return TAKE_SEMICOLONS.test(origin.type);
}
