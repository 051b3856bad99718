// Reads a config that is a program, without running it. The tree holds what the program exports and what its
// statements do, with each name replaced by its value. So an import or a variable that nothing uses is not in it.
import type * as t from "@babel/types";
import { parse, parseExpression } from "@pipe-adverbs/parser";
import {
  Scopes,
  boundNames,
  declaredBy,
  findNode,
  findPause,
  formatOfFile,
  hasModuleSyntax,
  isCall,
  isMember,
  isTypeScriptFile,
  nodesIn,
  opensFrame,
  pluginsFor,
  staticKey,
  stringIn,
  unwrap,
  visitChildren,
  type Member as MemberNode,
} from "@pipe-adverbs/parser/meaning";
import { FileFault, memberFor, propertyOf, type ConfigFile, type Item, type Member } from "./item";

/** Gives the tree of an imported file, "unread" if it cannot, or nothing for a package that is not followed. */
export type Follow = (specifier: string) => Item | "unread" | undefined;

/** After one of these, a list still has the members that were written in it. */
const LIST_METHODS = ["filter", "concat", "flat"];

/** Also reads a file that is one expression, as JSON5 is. */
export function fromProgram(file: ConfigFile, follow: Follow): Item {
  let tree: t.Node;
  try {
    const plugins = pluginsFor(file.path, file.text, "decorators-legacy");
    const options = { sourceType: "unambiguous", allowReturnOutsideFunction: true, plugins } as const;
    tree = file.syntax === "json" ? parseExpression(file.text) : parse(file.text, options).program;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new FileFault(file.path, loc?.line ?? 1, message.replace(/\.? \(\d+:\d+\)$/, "."));
  }
  const reader = new Reader(file, new Scopes(tree), follow);
  return tree.type === "Program" ? reader.program(tree) : reader.read(tree);
}

class Reader {
  private readonly items = new Map<t.Node, Item>();

  constructor(
    private readonly file: ConfigFile,
    private readonly scopes: Scopes,
    private readonly follow: Follow,
  ) {}

  /** Stands for the default export. Its members with keys are the named exports. */
  program(program: t.Program): Item {
    this.noteTopLevel(program);
    const named = program.body.flatMap((statement) => this.namedExports(statement));
    const main = program.body.flatMap((statement) => this.mainExport(statement) ?? []).at(-1);
    const value = main ? this.read(main) : named.find(({ key }) => key === "default")?.item;
    const members = [value ?? [], ...this.effects(program.body)].flat().map((item) => memberFor(item));
    return this.make("code", program, { members: [...members, ...named], results: value && [value] });
  }

  read(written: t.Node): Item {
    const node = unwrap(written);
    if (!this.items.has(node)) {
      // A value that mentions itself meets this stand-in.
      this.items.set(node, this.make("code", node));
      this.items.set(node, this.evaluate(node));
    }
    return this.items.get(node)!;
  }

  private evaluate(node: t.Node): Item {
    if (isMember(node)) return this.property(this.read(node.object), keyOfMember(node), node);
    if (isCall(node) || node.type === "NewExpression") return this.call(node);
    if ("params" in node && "body" in node) return this.function(node as t.Function);
    switch (node.type) {
      case "StringLiteral":
      case "BooleanLiteral":
      case "NumericLiteral":
        return this.make("text", node, { text: String(node.value) });
      case "NullLiteral":
        return this.make("text", node, { text: "null" });
      case "TemplateLiteral":
        if (node.expressions.length > 0) break;
        return this.make("text", node, { text: node.quasis[0].value.cooked! });
      case "ArrayExpression":
        return this.make("list", node, { members: this.membersOf(node.elements) });
      case "ObjectExpression":
        return this.make("object", node, { members: this.membersOf(node.properties) });
      case "Identifier":
        return this.variable(node);
      case "ObjectProperty":
        return this.read(node.value);
      case "AwaitExpression":
      case "SpreadElement":
        return this.read(node.argument);
      case "ConditionalExpression":
        return this.oneOf(node, [node.consequent, node.alternate]);
      case "LogicalExpression":
        return this.oneOf(node, node.operator === "&&" ? [node.right] : [node.left, node.right]);
      case "AssignmentExpression": {
        const key = isMember(node.left) ? keyOfMember(node.left) : undefined;
        return this.make("code", node, { members: [memberFor(this.read(node.right), key)] });
      }
      case "BlockStatement":
        return this.holding(node, this.effects(node.body));
    }
    const children: Item[] = [];
    visitChildren(node, (child) => void children.push(this.read(child)));
    return this.holding(node, children);
  }

  private variable(use: t.Identifier): Item {
    const declared = this.scopes.declarationOf(use);
    if (!declared) return use.name === "Bun" ? this.imported("bun", use) : this.make("code", use);
    const declaration = ("declaration" in declared && declared.declaration) || declared;
    if (declaration.type === "FunctionDeclaration") return this.read(declaration);
    if (declaration.type === "ImportDeclaration") {
      const specifier = declaration.specifiers.find(({ local }) => local.name === use.name)!;
      const key = specifier.type === "ImportSpecifier" ? staticKey(specifier.imported, false) : "default";
      return this.property(this.imported(declaration.source.value, use), key, use);
    }
    if (declaration.type === "TSImportEqualsDeclaration") {
      const name = stringIn(findNode(declaration, ({ type }) => type === "StringLiteral"));
      if (name) return this.imported(name, use);
    }
    if (declaration.type !== "VariableDeclaration") return this.make("code", use);

    const { id, init } = declaration.declarations.find((each) => boundNames(each).includes(use.name))!;
    if (!init) return this.make("code", use);
    if (id.type === "Identifier") return this.read(init);
    const part =
      id.type === "ObjectPattern" && id.properties.find((each) => boundNames(each)[0] === use.name);
    return this.property(this.read(init), part ? keyOf(part) : undefined, use);
  }

  private property(owner: Item, key: string | undefined, node: t.Node): Item {
    if (owner.kind === "module") {
      const reads = key === "default" ? owner.reads : [...(owner.reads ?? []), key ?? ""];
      return this.make("module", node, { text: owner.text, reads });
    }
    // An imported program keeps its statements, which may add to what it exports.
    if (key === "default") return owner;
    const exported = owner.kind === "code" && owner.members.find((member) => key && member.key === key);
    return (exported && exported.item) || (key && propertyOf(owner, key)) || this.holding(node, [owner]);
  }

  private call(node: t.CallExpression | t.OptionalCallExpression | t.NewExpression): Item {
    const members = this.membersOf(node.arguments);
    const first = members.at(0)?.item;
    const written = this.file.text.slice(node.callee.start!, node.callee.end!);
    if (written === "require" || written === "import") {
      if (first?.kind === "text") return this.imported(first.text!, node);
      return this.make("unread", node, { text: this.file.text.slice(node.start!, node.end!) });
    }
    if (first && /^(require\.resolve|import\.meta\.resolve|Object\.freeze)$/.test(written)) return first;

    const callee = this.read(node.callee);
    // A package's function, such as `defineConfig`, is taken to pass on its first argument.
    const passedOn = first && first.kind !== "text" ? [first] : undefined;
    if (callee.kind === "module") {
      return this.make("call", node, { text: callee.text, reads: callee.reads, members, results: passedOn });
    }
    const isListMethod = isMember(node.callee) && LIST_METHODS.includes(keyOfMember(node.callee) ?? "");
    const own = isListMethod ? [this.read((node.callee as MemberNode).object)] : undefined;
    const results = own ?? (callee.kind === "call" ? passedOn : callee.results);
    return this.make("code", node, { members: [memberFor(callee), ...members], results });
  }

  private function(node: t.Function): Item {
    const returned: t.Node[] = node.body.type === "BlockStatement" ? [] : [node.body];
    const collect = (inner: t.Node): boolean => {
      if (inner.type === "ReturnStatement" && inner.argument) returned.push(inner.argument);
      return false;
    };
    findNode(node.body, collect, opensFrame);
    const results = returned.map((each) => this.read(each));
    return {
      ...this.holding(node, [this.read(node.body)]),
      results: results.length > 0 ? results : undefined,
    };
  }

  private imported(specifier: string, node: t.Node): Item {
    const followed = this.follow(specifier);
    return typeof followed === "object"
      ? followed
      : this.make(followed ?? "module", node, { text: specifier });
  }

  /** A declaration counts only where its name is used, unless it awaits, as in `const result = await build(…)`. */
  private effects(statements: t.Statement[]): Item[] {
    return statements.flatMap((statement) => {
      if (statement.type !== "VariableDeclaration") {
        return statement.type.endsWith("Declaration") ? [] : this.read(statement);
      }
      return statement.declarations.flatMap(({ init }) => (init && findPause(init) ? this.read(init) : []));
    });
  }

  private mainExport(statement: t.Statement): t.Node | undefined {
    if (statement.type === "ExportDefaultDeclaration") return statement.declaration;
    if (statement.type === "TSExportAssignment") return statement.expression;
    const assignment = statement.type === "ExpressionStatement" && statement.expression;
    if (!assignment || assignment.type !== "AssignmentExpression") return undefined;
    const { left, right } = assignment;
    return this.file.text.slice(left.start!, left.end!) === "module.exports" ? right : undefined;
  }

  private namedExports(statement: t.Statement): Member[] {
    if (statement.type === "ExportAllDeclaration") {
      return [memberFor(this.imported(statement.source.value, statement))];
    }
    if (statement.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers, source } = statement;
    const declared = declaredBy(declaration).map((name) => {
      const id = findNode(declaration!, (node) => node.type === "Identifier" && node.name === name)!;
      return memberFor(this.read(id), name);
    });
    const listed = specifiers.map((specifier) => {
      const local = specifier.type === "ExportSpecifier" ? specifier.local : undefined;
      const item = source
        ? this.property(this.imported(source.value, specifier), local?.name ?? "default", specifier)
        : this.read(local!);
      return memberFor(item, staticKey(specifier.exported, false));
    });
    return [...declared, ...listed];
  }

  /** Records what is needed to add an import to the file. */
  private noteTopLevel(program: t.Program): void {
    const { file } = this;
    const format = isTypeScriptFile(file.path) ? undefined : formatOfFile(file.path);
    file.syntax = hasModuleSyntax(program) ? "module" : (format ?? "commonjs");
    file.importsAt = program.body[0]?.start ?? 0;
    // A comment that gives a statement its type must stay with it.
    const comment = program.body[0]?.leadingComments?.at(-1);
    if (comment?.value.includes("@type")) file.importsAt = comment.start!;
    file.names = new Map(program.body.flatMap(declaredBy).map((name) => [name, undefined]));
    for (const node of program.body.flatMap(nodesIn)) {
      const id =
        node.type === "ImportDefaultSpecifier" ? node.local : "init" in node && "id" in node && node.id;
      if (!id || id.type !== "Identifier" || !file.names.has(id.name)) continue;
      const { kind, text, reads } = this.read(id);
      if (kind === "module" && !reads?.length) file.names.set(id.name, text);
    }
  }

  private membersOf(nodes: (t.Node | null)[]): Member[] {
    return nodes.flatMap((node) => {
      if (!node) return [];
      const start = (node.extra?.parenStart as number | undefined) ?? node.start!;
      const closing = start < node.start! ? this.file.text.indexOf(")", node.end!) + 1 : node.end!;
      return { key: keyOf(node), item: this.read(node), start, end: closing };
    });
  }

  private oneOf(node: t.Node, branches: t.Node[]): Item {
    const results = branches.map((branch) => this.read(branch));
    return { ...this.holding(node, results), results };
  }

  private holding(node: t.Node, items: Item[]): Item {
    return this.make("code", node, { members: items.map((item) => memberFor(item)) });
  }

  private make(kind: Item["kind"], node: t.Node, fields: Partial<Item> = {}): Item {
    return { kind, file: this.file, start: node.start!, end: node.end!, members: [], ...fields };
  }
}

const keyOfMember = (node: MemberNode): string | undefined => staticKey(node.property, node.computed);

const keyOf = (node: t.Node): string | undefined =>
  node.type === "ObjectProperty" || node.type === "ObjectMethod"
    ? (staticKey(node.key, node.computed) ?? "")
    : undefined;
