// Everything that the grammar takes from Babel's private API. The build checks the two lists.
import type { ParseResult, ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";

export const TOKENS = [
  "pipeline",
  "bitwiseOR",
  "hash",
  "at",
  "gt",
  "lt",
  "colon",
  "dot",
  "questionDot",
  "parenL",
  "bracketL",
  "braceL",
  "_class",
  "_this",
  "_null",
  "_await",
  "_yield",
  "eq",
  "star",
  "comma",
  "_in",
  "_const",
  "_let",
  "_function",
  "_async",
  "_export",
  "_default",
] as const;

export const METHODS = [
  "parse",
  "next",
  "match",
  "eat",
  "finishOp",
  "readToken_pipe_amp",
  "readToken_numberSign",
  "hasPlugin",
  "getPluginOption",
  "raise",
  "addExtra",
  "offsetToSourcePos",
  "tryParse",
  "startNodeAt",
  "finishNode",
  "finishCallExpression",
  "parseExpression",
  "parseMaybeAssignAllowIn",
  "parseMaybeAssignDisallowIn",
  "isBinaryOperator",
  "parseExprOp",
  "parseExprOpSuffix",
  "parseMaybeAssign",
  "parseExprAtom",
  "parseIdentifier",
  "parseMember",
  "parseCallExpressionArguments",
  "parseParenAndDistinguishExpression",
  "parseBindingAtom",
  "parseDecorator",
  "parseTopicReference",
  "toReferencedList",
  "expect",
  "semicolon",
  "lookahead",
  "nextTokenStart",
  "hasPrecedingLineBreak",
  "resetStartLocation",
  "parseTopLevel",
  "getExpression",
  "parseYield",
  "parseAwait",
  "parseMaybeUnary",
  "parseSubscripts",
  "parseBlock",
  "parseStatementLike",
  "parseExportDefaultExpression",
  "shouldParseExportDeclaration",
  "parseFunction",
  "parseFunctionBody",
  "checkParams",
  "parseDoWhileStatement",
  "parseReturnStatement",
  "parseVar",
  "parseVarId",
  "parseForStatement",
  "checkLVal",
  "withTopicBindingContext",
  "topicReferenceIsAllowedInCurrentContext",
  "topicReferenceWasUsedInCurrentContext",
] as const satisfies readonly (keyof StockParser)[];

// Values of Babel's `BindingFlag`, `ScopeFlag` and `ParamKind`, which its build inlines.
export const LEXICAL_BINDING = 8201;
export const BLOCK_SCOPE = 0;
export const ARROW_SCOPE = 518;
export const MAY_YIELD = 1;
export const MAY_AWAIT = 2;
export const MAY_RETURN = 4;

export type TokenTypes = Record<(typeof TOKENS)[number], number>;
export type SourcePosition = t.SourceLocation["start"];
export type ErrorKind<Details> = { readonly details?: Details };

type Message<Details> = (details: Details) => string;

export interface Stack<Entry> {
  enter(entry: Entry): void;
  exit(): void;
}

export declare class StockParser {
  input: string;
  inModule: boolean;
  state: {
    pos: number;
    start: number;
    type: number;
    value: unknown;
    startLoc: SourcePosition;
    endLoc: SourcePosition;
    lastTokStartLoc: SourcePosition | null;
    lastTokEndLoc: SourcePosition;
    canStartJSXElement: boolean;
    errors: SyntaxError[];
    labels: unknown[];
    strict: boolean;
  };
  scope: Stack<number>;
  prodParam: Stack<number> & { hasAwait: boolean; hasYield: boolean };
  expressionScope: Stack<object>;

  parse(): ParseResult<t.File>;
  next(): void;
  match(type: number): boolean;
  eat(type: number): boolean;
  finishOp(type: number, size: number): void;
  readToken_pipe_amp(code: number): void;
  readToken_numberSign(): void;
  hasPlugin(name: string): boolean;
  getPluginOption(plugin: string, option: string): string;
  /** Throws, unless `errorRecovery` is on. */
  raise<Details>(kind: ErrorKind<Details>, at: SourcePosition | t.Node, details?: Details): SyntaxError;
  addExtra(node: t.Node, key: string, value: unknown): void;
  /** A node's offsets count from `startIndex`. This gives the index into `input`. */
  offsetToSourcePos(offset: number): number;
  tryParse(attempt: (abort: () => never) => unknown): unknown;
  startNodeAt<Node extends t.Node>(start: SourcePosition): Node;
  finishNode<Node extends t.Node>(node: Node, type: Node["type"]): Node;
  finishCallExpression(node: t.CallExpression, optional: boolean): t.CallExpression;
  parseExpression(...args: unknown[]): t.Expression;
  parseMaybeAssignAllowIn(...args: unknown[]): t.Expression;
  parseMaybeAssignDisallowIn(...args: unknown[]): t.Expression;
  isBinaryOperator(type: number): boolean;
  parseExprOp(left: t.Expression, start: SourcePosition, minPrecedence: number): t.Expression;
  parseExprOpSuffix(left: t.Expression, start: SourcePosition, minPrecedence: number): t.Expression | null;
  parseMaybeAssign(): t.Expression;
  parseExprAtom(...args: unknown[]): t.Expression;
  parseIdentifier(): t.Identifier;
  parseMember(object: t.Expression, start: SourcePosition, chain: object, computed: boolean): t.Expression;
  parseCallExpressionArguments(): t.CallExpression["arguments"];
  parseParenAndDistinguishExpression(canBeArrow: boolean): t.Expression;
  parseBindingAtom(): t.Node;
  parseDecorator(): t.Decorator;
  parseTopicReference(proposal: string): t.Expression;
  expect(type: number): void;
  semicolon(): void;
  lookahead(): { type: number };
  nextTokenStart(): number;
  hasPrecedingLineBreak(): boolean;
  resetStartLocation(node: t.Node, start: SourcePosition): void;
  parseTopLevel(...args: unknown[]): t.File;
  getExpression(): t.Expression;
  parseYield(start: SourcePosition): t.YieldExpression;
  parseAwait(start: SourcePosition): t.AwaitExpression;
  parseMaybeUnary(...args: unknown[]): t.Expression;
  parseSubscripts(base: t.Expression, start: SourcePosition): t.Expression;
  parseBlock(allowsDirectives: boolean, opensScope: boolean): t.BlockStatement;
  parseStatementLike(...args: unknown[]): t.Statement;
  parseExportDefaultExpression(): t.Node;
  shouldParseExportDeclaration(): boolean;
  parseFunction(node: t.Function, ...args: unknown[]): t.Function;
  parseFunctionBody(node: t.Function, ...args: unknown[]): void;
  checkParams(node: t.Function, ...args: unknown[]): void;
  parseDoWhileStatement(node: t.Statement): t.Statement;
  parseReturnStatement(node: t.ReturnStatement): t.ReturnStatement;
  parseVar(node: t.VariableDeclaration, ...args: unknown[]): t.VariableDeclaration;
  parseVarId(declarator: t.VariableDeclarator, kind: string): void;
  parseForStatement(node: t.Statement): t.Statement;
  toReferencedList(nodes: t.Node[]): void;
  checkLVal(node: t.Node, ancestor: { type: string }, ...rest: unknown[]): void;
  withTopicBindingContext<Result>(parse: () => Result): Result;
  topicReferenceIsAllowedInCurrentContext(): boolean;
  topicReferenceWasUsedInCurrentContext(): boolean;
}

export type ParserClass = typeof StockParser;

/** What `dist/fork-7.js` and `dist/fork-8.js` export. */
export interface Fork {
  parse(code: string, options: ParserOptions): ParseResult<t.File>;
  parseExpression(code: string, options: ParserOptions): ParseResult<t.Expression>;
  tt: TokenTypes;
  tokenIsIdentifier(type: number): boolean;
  Parser: ParserClass;
  ExpressionScope: new () => object;
  ParseErrorEnum<Messages>(
    messages: Messages,
    syntaxPlugin: string,
  ): {
    [Name in keyof Messages]: ErrorKind<
      Messages[Name] extends Message<infer Details> | { message: Message<infer Details> } ? Details : never
    >;
  };
  wrapParserClass(wrap: (stock: ParserClass) => ParserClass): void;
}
