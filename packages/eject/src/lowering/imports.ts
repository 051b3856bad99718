// How ejected code reaches the runtime.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import {
  RUNTIME_PACKAGES,
  constant,
  dot,
  withDefaults,
  type Facts,
  type Settings,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import type { ModuleForm } from "./module-form";
import { freeName, type Place } from "./place";

type Entry = "runtime" | "helpers" | "contexts";

export class Imports {
  /** By module, the local name of each export. */
  private readonly modules = new Map<string, Map<string, string>>();
  /** By module, the variable that `vi.hoisted` loads it into. */
  private readonly hoisted = new Map<string, string>();
  private readonly dropped = new Set<t.Node>();
  private readonly sources: Record<Entry, string>;
  private readonly quote: string;
  private readonly isGlobal: boolean;

  constructor(
    private readonly file: BabelFile,
    private readonly facts: Facts,
    { runtime, runtimeModule }: Settings,
    private readonly form: ModuleForm,
    private readonly isTyped: boolean,
  ) {
    // A module that only re-exports the runtime has no other entries.
    const home = RUNTIME_PACKAGES.includes(runtimeModule) ? runtimeModule : withDefaults({}).runtimeModule;
    const contexts = home.startsWith("@") ? `${home}/contexts` : "pipe-adverbs/contexts";
    this.sources = { runtime: runtimeModule, helpers: `${home}/ejected`, contexts };
    this.isGlobal = runtime === "global";
    this.quote = quoteOf(file.ast.program);
  }

  /** A string in the file's own quotes. */
  string(value: string): t.StringLiteral {
    const isPlain = !/['"\\\n\r\u2028\u2029]/.test(value);
    const extra = isPlain ? { raw: this.quote + value + this.quote, rawValue: value } : undefined;
    return { ...t.stringLiteral(value), extra };
  }

  call(helper: string, args: t.CallExpression["arguments"], place: Place): t.CallExpression {
    return t.callExpression(this.use("helpers", helper, place), args);
  }

  use(entry: Entry, name: string, place: Place): t.Expression {
    const source = this.sources[entry];
    if (this.isGlobal) return this.fromGlobal(entry, name);
    // Jest refuses a factory that uses an import.
    if (place.hoistedBy === "jest") return dot(this.required(source), name);
    if (place.hoistedBy === "vitest") return dot(this.hoistedImport(source), name);
    const locals = this.modules.get(source) ?? new Map<string, string>();
    this.modules.set(source, locals);
    if (!locals.has(name)) locals.set(name, this.claim(name));
    const use = t.identifier(locals.get(name)!);
    place.job.foreign.add(use);
    return use;
  }

  /** Makes the undeclared name `Adverb` mean the runtime's. */
  provideAdverb(): void {
    if (this.isGlobal) return;
    const { runtime } = this.sources;
    this.modules.set(
      runtime,
      (this.modules.get(runtime) ?? new Map<string, string>()).set("Adverb", "Adverb"),
    );
  }

  /** Notes that the code no longer has this use of an import. */
  drop(use: t.Node): void {
    t.traverseFast(use, (node) => void this.dropped.add(node));
  }

  private removeUnused(): void {
    const { program } = this.file.ast;
    const isUnused = ({ local }: t.ImportDeclaration["specifiers"][number]): boolean => {
      const uses = this.file.scope.getBinding(local.name)?.referencePaths ?? [];
      return uses.length > 0 && uses.every(({ node }) => this.dropped.has(node));
    };
    program.body = program.body.filter((node) => {
      if (!t.isImportDeclaration(node) || !node.specifiers.some(isUnused)) return true;
      node.specifiers = node.specifiers.filter((specifier) => !isUnused(specifier));
      return node.specifiers.length > 0;
    });
  }

  /** Adds what was used to the top of the file, or to an import that the file has. */
  declare(): void {
    this.removeUnused();
    const { body } = this.file.ast.program;
    const added = [...this.modules].sort().flatMap(([source, locals]) => {
      const names = [...locals].sort().map(([name, local]) => [t.identifier(name), t.identifier(local)]);
      if (this.form === "require" || this.form === "import equals") return this.requiring(source, names);
      const specifiers = names.map(([name, local]) => t.importSpecifier(local, name));
      const existing = body.find((node) => isOpenImport(node, source)) as t.ImportDeclaration | undefined;
      existing?.specifiers.push(...specifiers);
      return existing ? [] : [t.importDeclaration(specifiers, this.string(source))];
    });
    const hoisted = [...this.hoisted].map(([source, name]) => {
      const load = t.arrowFunctionExpression([], t.callExpression(t.import(), [this.string(source)]));
      const call = t.callExpression(dot(t.identifier("vi"), "hoisted"), [load]);
      return constant(t.identifier(name), t.awaitExpression(call));
    });
    body.splice(
      body.findIndex((node) => !t.isImportDeclaration(node)),
      0,
      ...hoisted,
    );
    body.unshift(...added);
  }

  private fromGlobal(entry: Entry, name: string): t.Expression {
    if (entry !== "runtime") {
      throw new Error(
        `Ejected, it needs \`${name}\` from "${this.sources[entry]}". Eject it without --runtime global.`,
      );
    }
    const isHidden = this.file.scope.hasReference("Adverb");
    return dot(isHidden ? dot(t.identifier("globalThis"), "Adverb") : t.identifier("Adverb"), name);
  }

  private requiring(source: string, names: t.Identifier[][]): t.Statement[] {
    const pattern = t.objectPattern(
      names.map(([name, local]) => t.objectProperty(name, local, false, name.name === local.name)),
    );
    if (this.form === "require") return [constant(pattern, this.required(source))];
    const module = t.identifier(this.claimFor(source));
    return [
      t.tsImportEqualsDeclaration(module, t.tsExternalModuleReference(this.string(source))),
      constant(pattern, module),
    ];
  }

  private required(source: string): t.Expression {
    const call = t.callExpression(t.identifier("require"), [this.string(source)]);
    return this.isTyped ? t.tsAsExpression(call, t.tsTypeQuery(t.tsImportType(this.string(source)))) : call;
  }

  /** `vi.hoisted` runs before any import, so the module is loaded by an earlier call of the same kind. */
  private hoistedImport(source: string): t.Identifier {
    if (!this.hoisted.has(source)) this.hoisted.set(source, this.claimFor(source));
    return t.identifier(this.hoisted.get(source)!);
  }

  private claimFor(source: string): string {
    return this.claim(t.toIdentifier(source.split("/").at(-1)!));
  }

  private claim(base: string): string {
    const { takenNames } = this.facts;
    const name = freeName(base, (name) => takenNames.has(name));
    takenNames.add(name);
    return name;
  }
}

/** Whether it imports from `source` in a way that more names can join. */
function isOpenImport(node: t.Node, source: string): boolean {
  if (!t.isImportDeclaration(node) || node.source.value !== source || node.importKind === "type")
    return false;
  const isOneLine = node.loc!.start.line === node.loc!.end.line;
  return (
    isOneLine && node.specifiers.length > 0 && node.specifiers.every((each) => t.isImportSpecifier(each))
  );
}

/** The quote that most of the file's strings have. */
function quoteOf(program: t.Program): string {
  let lead = 0;
  t.traverseFast(program, (node) => {
    const raw = t.isStringLiteral(node) && (node.extra?.raw as string | undefined);
    if (raw) lead += raw.startsWith("'") ? 1 : -1;
    // JSX has double quotes in either style.
    else if (t.isJSXAttribute(node) && t.isStringLiteral(node.value)) lead++;
  });
  return lead > 0 ? "'" : '"';
}
