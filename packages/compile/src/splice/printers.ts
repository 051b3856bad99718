// The text of each kind of node that the transform builds or reshapes. All else is copied from the source.
import * as t from "@babel/types";
import { marksOf } from "@pipe-adverbs/parser/meaning";
import { join, type Doc } from "./doc";
import { isShorthand } from "./origins";

/** Prints the children of one node. */
export interface Parts<Node> {
  /** Gives "" for a child that is absent. */
  one: (key: keyof Node & string) => Doc;
  all: (key: keyof Node & string) => Doc[];
}

type Printer<Node> = (node: Node, parts: Parts<Node>) => Doc;

type Signature = Pick<t.Function, "typeParameters" | "params" | "returnType">;

const commas = (docs: Doc[]): Doc => join(docs, ", ");

const spaced = (doc: Doc): Doc => doc && [" ", doc];

const braces = (docs: Doc[]): Doc => (docs.length === 0 ? "{}" : ["{ ", commas(docs), " }"]);

const brackets = (docs: Doc[]): Doc => ["[", commas(docs), docs.at(-1) === "" ? ",]" : "]"];

const block = (lines: Doc[]): Doc => (lines.length === 0 ? "{}" : ["{", { kind: "indented", lines }, "}"]);

const keyword = (word: string, operand: Doc): Doc => [word, spaced(operand), ";"];

/** `gap` leads to the body. A `)` by itself would map to the function's end, and draw a breakpoint from that line. */
function signature({ one, all }: Parts<Signature>, gap: string): Doc {
  const opening = [one("typeParameters"), "(", commas(all("params"))];
  const returnType = one("returnType");
  return [opening, returnType ? [")", returnType, gap] : `)${gap}`];
}

const func: Printer<t.FunctionExpression | t.FunctionDeclaration> = ({ async, generator }, parts) => [
  `${async ? "async " : ""}function${generator ? "*" : ""} `,
  [parts.one("id"), signature(parts, " "), parts.one("body")],
];

const call: Printer<t.CallExpression | t.OptionalCallExpression | t.NewExpression> = (node, { one, all }) => [
  [one("callee"), "optional" in node && node.optional ? "?." : "", one("typeParameters")],
  "(",
  commas(all("arguments")),
  ")",
];

const member: Printer<t.MemberExpression | t.OptionalMemberExpression> = ({ computed, optional }, { one }) =>
  computed
    ? [one("object"), optional ? "?.[" : "[", one("property"), "]"]
    : [one("object"), optional ? "?." : ".", one("property")];

const infix: Printer<t.Binary | t.AssignmentExpression> = ({ operator }, { one }) => [
  one("left"),
  ` ${operator} `,
  one("right"),
];

const key: Printer<t.ObjectProperty | t.ObjectMethod> = ({ computed }, { one }) =>
  computed ? ["[", one("key"), "]"] : one("key");

export const PRINTERS: { [Type in t.Node["type"]]?: Printer<Extract<t.Node, { type: Type }>> } = {
  Identifier: ({ name }, { one }) => [name, one("typeAnnotation")],
  JSXIdentifier: ({ name }) => name,
  ThisExpression: () => "this",
  Super: () => "super",
  Import: () => "import",
  MetaProperty: ({ meta, property }) => `${meta.name}.${property.name}`,
  NullLiteral: () => "null",
  BooleanLiteral: ({ value }) => String(value),
  NumericLiteral: ({ value }) => String(value),
  StringLiteral: (node) => {
    const { raw } = marksOf(node);
    return raw?.slice(1, -1) === node.value ? raw : JSON.stringify(node.value);
  },

  ArrayExpression: (_, { all }) => brackets(all("elements")),
  ArrayPattern: (_, { one, all }) => [brackets(all("elements")), one("typeAnnotation")],
  ObjectExpression: (_, { all }) => braces(all("properties")),
  ObjectPattern: (_, { one, all }) => [braces(all("properties")), one("typeAnnotation")],
  ObjectProperty: (node, parts) => [isShorthand(node) ? "" : [key(node, parts), ": "], parts.one("value")],
  ObjectMethod: (node, parts) => [
    `${node.kind === "method" ? "" : `${node.kind} `}${node.async ? "async " : ""}${node.generator ? "*" : ""}`,
    [key(node, parts), signature(parts, " "), parts.one("body")],
  ],
  SpreadElement: (_, { one }) => ["...", one("argument")],
  RestElement: (_, { one }) => ["...", one("argument"), one("typeAnnotation")],
  AssignmentPattern: (_, { one }) => [one("left"), " = ", one("right")],

  FunctionExpression: func,
  FunctionDeclaration: func,
  ArrowFunctionExpression: ({ async }, parts) => [
    async ? "async " : "",
    [signature(parts, " => "), parts.one("body")],
  ],
  CallExpression: call,
  OptionalCallExpression: call,
  NewExpression: (node, parts) => ["new ", call(node, parts)],
  MemberExpression: member,
  OptionalMemberExpression: member,

  ParenthesizedExpression: (_, { one }) => ["(", one("expression"), ")"],
  SequenceExpression: (_, { all }) => commas(all("expressions")),
  AssignmentExpression: infix,
  BinaryExpression: infix,
  LogicalExpression: infix,
  ConditionalExpression: (_, { one }) => [one("test"), " ? ", one("consequent"), " : ", one("alternate")],
  UnaryExpression: ({ operator }, { one }) => [operator, operator.length > 1 ? " " : "", one("argument")],
  UpdateExpression: ({ operator, prefix }, { one }) =>
    prefix ? [operator, one("argument")] : [one("argument"), operator],
  AwaitExpression: (_, { one }) => ["await ", one("argument")],
  YieldExpression: ({ delegate }, { one }) => [delegate ? "yield*" : "yield", spaced(one("argument"))],

  BlockStatement: (_, { all }) => block([...all("directives"), ...all("body")]),
  EmptyStatement: () => ";",
  ExpressionStatement: (_, { one }) => [one("expression"), ";"],
  VariableDeclaration: ({ kind }, { all }) => [`${kind} `, commas(all("declarations"))],
  VariableDeclarator: ({ init }, { one }) => [one("id"), init ? [" = ", one("init")] : ""],
  ReturnStatement: (_, { one }) => keyword("return", one("argument")),
  ThrowStatement: (_, { one }) => keyword("throw", one("argument")),
  BreakStatement: (_, { one }) => keyword("break", one("label")),
  ContinueStatement: (_, { one }) => keyword("continue", one("label")),
  LabeledStatement: (_, { one }) => [one("label"), ": ", one("body")],
  IfStatement: ({ alternate }, { one }) => [
    ["if (", one("test"), ") ", one("consequent")],
    alternate ? [" else ", one("alternate")] : "",
  ],
  ForStatement: (_, { one }) => [
    ["for (", one("init"), ";", spaced(one("test")), ";", spaced(one("update")), ") "],
    one("body"),
  ],
  ForOfStatement: (node, { one }) => [
    [node.await ? "for await (" : "for (", one("left"), " of ", one("right"), ") "],
    one("body"),
  ],
  WhileStatement: (_, { one }) => ["while (", one("test"), ") ", one("body")],
  DoWhileStatement: (_, { one }) => ["do ", one("body"), " while (", one("test"), ");"],
  SwitchStatement: (_, { one, all }) => ["switch (", one("discriminant"), ") ", block(all("cases"))],
  SwitchCase: ({ test }, { one, all }) => [
    test ? ["case ", one("test"), ": "] : "default: ",
    join(all("consequent"), " "),
  ],
  TryStatement: ({ finalizer }, { one }) => [
    ["try ", one("block"), spaced(one("handler"))],
    finalizer ? [" finally ", one("finalizer")] : "",
  ],
  CatchClause: ({ param }, { one }) => ["catch ", param ? ["(", one("param"), ") "] : "", one("body")],

  ImportDeclaration: (_, { one, all }) => [
    "import ",
    braces(all("specifiers")),
    " from ",
    one("source"),
    ";",
  ],
  ImportSpecifier: ({ imported, local }, { one }) =>
    t.isIdentifier(imported, { name: local.name }) ? one("local") : [one("imported"), " as ", one("local")],

  TSImportEqualsDeclaration: (_, { one }) => ["import ", one("id"), " = ", one("moduleReference"), ";"],
  TSExternalModuleReference: (_, { one }) => ["require(", one("expression"), ")"],
  TSAsExpression: (_, { one }) => [one("expression"), " as ", one("typeAnnotation")],
  TSTypeReference: (_, { one }) => one("typeName"),
  TSNeverKeyword: () => "never",
  TSTypeQuery: (_, { one }) => ["typeof ", one("exprName")],
  TSImportType: (_, { one }) => ["import(", one("argument"), ")"],
};
