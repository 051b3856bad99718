// How ejected code reaches the runtime.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { constant, dot, errorAt } from "@pipe-adverbs/babel-plugin-transform/internal";
import {
  ADVERB_OBJECT,
  CONTEXT_PACKAGES,
  RUNTIME_PACKAGES,
  findNode,
  isTypeOnly,
  marked,
  marksOf,
  nodesIn,
  withDefaults,
  type Settings,
} from "@pipe-adverbs/parser/meaning";
import type { ImportStyle } from "./module-form";
import type { NewNames } from "./names";
import type { ReadKind } from "./reads";

type RuntimeEntry = "runtime" | "helpers" | "contexts";

/** The code that uses an import. */
export interface ImportUser {
  /** The nearest statement of the source, for messages. */
  statement: t.Node;
  /** The test runner that moves a call around the code above the file's imports. */
  hoistedBy: "jest" | "vitest" | undefined;
}

interface ImportOptions extends Settings {
  style: ImportStyle;
  isTyped: boolean;
  keepsLines: boolean;
}

export class Imports {
  /** By module, the local name of each export. */
  private readonly modules = new Map<string, Map<string, string>>();
  /** By module, the variable that `vi.hoisted` loads it into. */
  private readonly hoisted = new Map<string, string>();
  /** The names in adverbs and modifiers that the code no longer has. */
  private readonly dropped = new Set<string>();
  private readonly sources: Record<RuntimeEntry, string>;
  private readonly quote: string;

  constructor(
    private readonly file: BabelFile,
    private readonly names: NewNames,
    private readonly reads: Map<t.Node, ReadKind>,
    private readonly options: ImportOptions,
  ) {
    const { runtimeModule } = options;
    // A module that only re-exports the runtime has no other entries.
    const home = RUNTIME_PACKAGES.includes(runtimeModule) ? runtimeModule : withDefaults({}).runtimeModule;
    const contexts = CONTEXT_PACKAGES[RUNTIME_PACKAGES.indexOf(home)];
    this.sources = { runtime: runtimeModule, helpers: `${home}/ejected`, contexts };
    this.quote = quoteOf(file.ast.program);
  }

  /** A string in the file's own quotes. */
  string(value: string): t.StringLiteral {
    const isPlain = !/['"\\\n\r\u2028\u2029]/.test(value);
    return marked(t.stringLiteral(value), isPlain ? { raw: this.quote + value + this.quote } : {});
  }

  call(helper: string, args: t.CallExpression["arguments"], user: ImportUser): t.CallExpression {
    return t.callExpression(this.use("helpers", helper, user), args);
  }

  use(entry: RuntimeEntry, name: string, user: ImportUser): t.Expression {
    const source = this.sources[entry];
    // Nobody keeps the text that keeps its lines, so it may import what the global runtime lacks.
    const { runtime, keepsLines } = this.options;
    if (runtime === "global" && (entry === "runtime" || !keepsLines))
      return this.fromGlobal(entry, name, user);
    // Jest refuses a factory that uses an import.
    if (user.hoistedBy === "jest") return dot(this.required(source), name);
    if (user.hoistedBy === "vitest") return dot(this.hoistedImport(source), name);
    const locals = this.localsOf(source);
    if (!locals.has(name)) locals.set(name, this.names.unique(name));
    const use = t.identifier(locals.get(name)!);
    this.reads.set(use, "constant");
    return use;
  }

  /** A helper of compiled code, which the global runtime has too. It has no types, so only JavaScript gets it. */
  untypedGlobalHelper(name: string, user: ImportUser): t.Expression | undefined {
    const { runtime, isTyped } = this.options;
    return runtime === "global" && !isTyped
      ? dot(this.fromGlobal("runtime", "_internal", user), name)
      : undefined;
  }

  /** Makes the undeclared name `Adverb` mean the runtime's. Gives the name to write for it. */
  provideAdverb(): string {
    if (this.options.runtime === "global") return ADVERB_OBJECT;
    const locals = this.localsOf(this.sources.runtime);
    if (!locals.has(ADVERB_OBJECT)) {
      // An import would clash with a type of that name, which declares no value.
      const declaresType = (node: t.Node): boolean =>
        t.isIdentifier(
          "local" in node ? node.local : "id" in node && node.type.startsWith("TS") ? node.id : null,
          { name: ADVERB_OBJECT },
        );
      const isHidden = findNode(this.file.ast.program, declaresType);
      locals.set(ADVERB_OBJECT, isHidden ? this.names.unique(ADVERB_OBJECT) : ADVERB_OBJECT);
    }
    return locals.get(ADVERB_OBJECT)!;
  }

  /** Notes that the code no longer has this adverb or modifier, so that its import may be unused. */
  drop(expression: t.Node): void {
    for (const node of nodesIn(expression)) if (t.isIdentifier(node)) this.dropped.add(node.name);
  }

  /** @param usedElsewhere The names that code outside the program may use. */
  removeUnused(usedElsewhere: Set<string>): void {
    if (this.dropped.size === 0) return;
    const { program } = this.file.ast;
    const code = program.body.flatMap((node) => (t.isImportDeclaration(node) ? [] : nodesIn(node)));
    const used = new Set(code.map((node) => "name" in node && node.name));
    const isUnused = ({ local: { name } }: t.ImportDeclaration["specifiers"][number]): boolean =>
      this.dropped.has(name) && !used.has(name) && !usedElsewhere.has(name);
    const isOurs = (node: t.Node): node is t.ImportDeclaration =>
      t.isImportDeclaration(node) && [...RUNTIME_PACKAGES, ...CONTEXT_PACKAGES].includes(node.source.value);
    program.body = program.body.filter((node) => {
      if (!isOurs(node) || !node.specifiers.some(isUnused)) return true;
      node.specifiers = node.specifiers.filter((specifier) => !isUnused(specifier));
      return node.specifiers.length > 0;
    });
  }

  /** Gives `void name;` for each import that the code has dropped, which then needs no change and is not unused. */
  private mentionsOfDropped(): t.Statement[] {
    return this.file.ast.program.body
      .flatMap((node) => (t.isImportDeclaration(node) && !isTypeOnly(node) ? node.specifiers : []))
      .filter(
        (specifier) => specifier.loc && this.dropped.has(specifier.local.name) && !isTypeOnly(specifier),
      )
      .map(({ local }) => t.expressionStatement(t.unaryExpression("void", t.identifier(local.name))));
  }

  /** Adds what was used to the top of the file, or to an import that the file has. */
  declare(): void {
    const { body } = this.file.ast.program;
    const { style, keepsLines } = this.options;
    const added = [...this.modules].sort().flatMap(([source, locals]) => {
      const names = [...locals].sort().map(([name, local]) => [t.identifier(name), t.identifier(local)]);
      if (style === "require" || style === "import equals") return this.requiring(source, names);
      const specifiers = names.map(([name, local]) => t.importSpecifier(local, name));
      const existing = body.find((node) => isOpenImport(node, source, keepsLines)) as
        t.ImportDeclaration | undefined;
      existing?.specifiers.push(...specifiers);
      return existing ? [] : [t.importDeclaration(specifiers, this.string(source))];
    });
    const hoisted = [...this.hoisted].map(([source, name]) => {
      const load = t.arrowFunctionExpression([], t.callExpression(t.import(), [this.string(source)]));
      const call = t.callExpression(dot(t.identifier("vi"), "hoisted"), [load]);
      return constant(t.identifier(name), t.awaitExpression(call));
    });
    const afterImports = (): number => body.findIndex((node) => !t.isImportDeclaration(node));
    if (!keepsLines) {
      body.splice(afterImports(), 0, ...hoisted);
      body.unshift(...added);
      return;
    }
    // All that is new at the top goes after the file's imports, so that none of those moves.
    const forms = body.splice(
      0,
      body.findIndex((node) => node.loc ?? marksOf(node).opensStatement),
    );
    body.splice(afterImports(), 0, ...added, ...hoisted, ...forms, ...this.mentionsOfDropped());
  }

  private localsOf(source: string): Map<string, string> {
    if (!this.modules.has(source)) this.modules.set(source, new Map());
    return this.modules.get(source)!;
  }

  private fromGlobal(entry: RuntimeEntry, name: string, { statement }: ImportUser): t.Expression {
    if (entry !== "runtime") {
      const message = `Ejected, this needs \`${name}\` from "${this.sources[entry]}". Eject it without --runtime global.`;
      throw errorAt(this.file, statement, message);
    }
    const isHidden = this.file.scope.hasReference(ADVERB_OBJECT);
    return dot(isHidden ? dot(t.identifier("globalThis"), ADVERB_OBJECT) : t.identifier(ADVERB_OBJECT), name);
  }

  private requiring(source: string, names: t.Identifier[][]): t.Statement[] {
    const pattern = t.objectPattern(
      names.map(([name, local]) => t.objectProperty(name, local, false, name.name === local.name)),
    );
    if (this.options.style === "require") return [constant(pattern, this.required(source))];
    const module = t.identifier(this.claimFor(source));
    return [
      t.tsImportEqualsDeclaration(module, t.tsExternalModuleReference(this.string(source))),
      constant(pattern, module),
    ];
  }

  private required(source: string): t.Expression {
    const call = t.callExpression(t.identifier("require"), [this.string(source)]);
    return this.options.isTyped
      ? t.tsAsExpression(call, t.tsTypeQuery(t.tsImportType(this.string(source))))
      : call;
  }

  /** `vi.hoisted` runs before any import, so the module is loaded by an earlier call of the same kind. */
  private hoistedImport(source: string): t.Identifier {
    if (!this.hoisted.has(source)) this.hoisted.set(source, this.claimFor(source));
    return t.identifier(this.hoisted.get(source)!);
  }

  private claimFor(source: string): string {
    return this.names.unique(t.toIdentifier(source.split("/").at(-1)!));
  }
}

/** Whether `node` imports from `source` in a way that more names can join. */
function isOpenImport(node: t.Node, source: string, keepsLines: boolean): boolean {
  if (!t.isImportDeclaration(node) || node.source.value !== source || node.importKind === "type")
    return false;
  const keepsLayout = keepsLines || node.loc!.start.line === node.loc!.end.line;
  return (
    keepsLayout && node.specifiers.length > 0 && node.specifiers.every((each) => t.isImportSpecifier(each))
  );
}

/** The quote that most of the file's strings have. */
function quoteOf(program: t.Program): string {
  let lead = 0;
  t.traverseFast(program, (node) => {
    const raw = t.isStringLiteral(node) && marksOf(node).raw;
    if (raw) lead += raw.startsWith("'") ? 1 : -1;
    // JSX has double quotes in either style.
    else if (t.isJSXAttribute(node) && t.isStringLiteral(node.value)) lead++;
  });
  return lead > 0 ? "'" : '"';
}
