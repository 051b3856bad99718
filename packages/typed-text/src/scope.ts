// Finds the uses of the runtime that a file makes without declaring them.
import { isAdverbialStep, isForOfAnd } from "@pipe-adverbs/parser";
import type * as t from "@babel/types";
import {
  ancestry,
  child,
  descendants,
  outsideParentheses,
  startsFrame,
  withoutParentheses,
  type Path,
} from "./tree";

export const BUILT_INS = new Set(["maybe", "each", "asyncEach", "awaiting"]);
export const STANDARD_ADVERBS = new Set(["list", "first", "map", "sum", "concurrently"]);
const LIBRARY = /^@?pipe-adverbs\/(runtime|contexts|runtime\/contexts)$/;

/** The fields in which an identifier names a variable, though its parent is TypeScript's own syntax. */
const VALUE_FIELDS =
  /^TS(\w+Expression\.expression|(TypeAssertion|ExportAssignment)\.expression|EnumMember\.initializer|TypeQuery\.exprName)$/;
const BLOCKS = new Set(["Program", "BlockStatement", "StaticBlock", "TSModuleBlock"]);
const NAME_FIELDS = new Set(["id", "label", "local", "imported", "exported"]);

export function isImplicitImport(path: Path): boolean {
  const { node } = path;
  if (node.type !== "Identifier") return false;
  const isCandidate =
    node.name === "Adverb" ? isVariable(path) : BUILT_INS.has(node.name) && isWholeAdverb(path);
  return isCandidate && !scopeOf(path, node.name);
}

/** The export of the runtime that an expression reads, under whatever name. "*" is the whole module. */
export function libraryExportAt(path: Path): string | undefined {
  const bare = withoutParentheses(path);
  const { node } = bare;
  if (node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier") {
    const object = libraryExportAt(child(bare, "object"));
    const { name } = node.property;
    return object === "*" || (object === "Adverb" && BUILT_INS.has(name)) ? name : undefined;
  }
  if (node.type !== "Identifier") return undefined;
  if (isImplicitImport(bare)) return node.name;
  const scope = scopeOf(bare, node.name);
  return scope?.type === "Program" ? libraryImportsOf(scope).get(node.name) : undefined;
}

export function isNamespaceImport(path: Path): boolean {
  const { node } = path;
  if (node.type !== "Identifier") return false;
  const scope = scopeOf(path, node.name);
  return (scope?.type === "Program" ? scope.body : [])
    .flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []))
    .some(({ type, local }) => type === "ImportNamespaceSpecifier" && local.name === node.name);
}

const libraryImports = new WeakMap<t.Program, Map<string, string>>();

/** By its local name, each export that the file imports from the runtime. */
function libraryImportsOf(program: t.Program): Map<string, string> {
  if (libraryImports.has(program)) return libraryImports.get(program)!;
  const imports = new Map<string, string>();
  for (const statement of program.body) {
    if (statement.type !== "ImportDeclaration" || !LIBRARY.test(statement.source.value)) continue;
    for (const specifier of statement.specifiers) {
      const name = specifier.type === "ImportSpecifier" ? namesOf(specifier.imported)[0] : "*";
      imports.set(specifier.local.name, name);
    }
  }
  libraryImports.set(program, imports);
  return imports;
}

/** Whether `path` names a standard adverb, which the file has not imported. */
export function lacksImport(path: Path): boolean {
  const { node, key, parent } = path;
  if (node.type !== "Identifier" || !STANDARD_ADVERBS.has(node.name)) return false;
  return isWholeAdverb(key === "callee" ? parent! : path) && !scopeOf(path, node.name);
}

/** The innermost node around `path` that declares `name`. */
function scopeOf(path: Path, name: string): t.Node | undefined {
  return [...ancestry(path)].find((inner) => declares(inner, name))?.parent!.node;
}

function isWholeAdverb(path: Path): boolean {
  return outsideParentheses(path).key === "adverb";
}

function isVariable({ key, parent }: Path): boolean {
  const { node } = parent!;
  if (key === "key" || key === "property") return "computed" in node && Boolean(node.computed);
  if (node.type === "TSQualifiedName") return key === "left" && isVariable(parent!);
  return node.type.startsWith("TS") ? VALUE_FIELDS.test(`${node.type}.${key}`) : !NAME_FIELDS.has(key);
}

const blockNames = new WeakMap<t.Node, Set<string>>();

/** Whether the parent of `path` declares `name` for it. */
function declares(path: Path, name: string): boolean {
  const block = path.parent;
  if (!block || !BLOCKS.has(block.node.type)) return namesAround(path).includes(name);
  const node = block.node as t.BlockStatement;
  if (!blockNames.has(node))
    blockNames.set(node, new Set([...node.body, ...hoisted(block)].flatMap(declaredBy)));
  return blockNames.get(node)!.has(name);
}

/** The names that a parent other than a block declares for `path`. */
function namesAround(path: Path): string[] {
  const { parent, key } = path;
  if (!parent) return [];
  const { node } = parent;
  if (isAdverbialStep(node)) return key === "right" || key === "binding" ? namesOf(node.binding) : [];
  if ("params" in node) {
    return startsFrame(path) ? [...node.params, "id" in node ? node.id : null].flatMap(namesOf) : [];
  }
  switch (node.type) {
    case "SwitchStatement":
      return key === "cases" ? node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy)) : [];
    case "ForStatement":
      return declaredBy(node.init);
    case "ForInStatement":
    case "ForOfStatement":
      return [
        ...declaredBy(node.left),
        ...(isForOfAnd(node) ? node.and.flatMap(({ id }) => namesOf(id)) : []),
      ];
    case "CatchClause":
      return namesOf(node.param);
    case "ClassExpression":
      return namesOf(node.id);
    default:
      return [];
  }
}

/** A `var` is in scope in every block between it and its function. */
function hoisted(block: Path): t.Node[] {
  const isOwnScope = (path: Path): boolean => startsFrame(path) || path.node.type === "TSModuleBlock";
  return descendants(block, isOwnScope)
    .map(({ node }) => node)
    .filter((node) => node.type === "VariableDeclaration" && node.kind === "var");
}

function declaredBy(node: t.Node | null | undefined): string[] {
  switch (node?.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesOf(id));
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(node.declaration);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSDeclareFunction":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return namesOf(node.id);
    default:
      return [];
  }
}

function namesOf(pattern: t.Node | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesOf);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesOf);
    case "ObjectProperty":
      return namesOf(pattern.value);
    case "AssignmentPattern":
      return namesOf(pattern.left);
    case "RestElement":
      return namesOf(pattern.argument);
    case "TSParameterProperty":
      return namesOf(pattern.parameter);
    default:
      return [];
  }
}
