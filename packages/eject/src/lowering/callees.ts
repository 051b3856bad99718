// Tells whether an adverb is surely a function, so that ejected code can simply call it. Any other may be null.
import type { NodePath } from "@babel/core";
import type { Scope } from "@babel/traverse";
import * as t from "@babel/types";
import {
  returnedBy,
  unwrapPath,
  type Facts,
  type KnownAdverb,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import {
  Resolver,
  Scopes,
  declaredBy,
  staticKey,
  type ResolvedAdverb,
  type AdverbTraits,
} from "@pipe-adverbs/parser/meaning";
import type { Surroundings } from "../project";
import { isReassigned } from "./reads";

export interface Callee {
  /** Which of the runtime's adverbs it is, or `PLAIN_STEP`. */
  traits: (AdverbTraits & Partial<ResolvedAdverb>) | undefined;
  isFunction: boolean;
}

/** What an expression surely gives: a node, a module, or a function of our own packages. */
type KnownValue = NodePath | { module: string; importer: Scope } | "ourFunction" | undefined;

/** Definitions may go round in a circle, so only this many are followed for one adverb. */
const MAX_LOOKUPS = 200;

const isPath = (value: KnownValue): value is NodePath => typeof value === "object" && "node" in value;

export class Callees {
  private readonly programs = new Map<t.Node, { scopes: Scopes; resolver: Resolver }>();
  private lookupsLeft = 0;

  constructor(
    private readonly project: Surroundings,
    private readonly runtimeModule: string,
  ) {}

  of({ path, traits, isFunction }: KnownAdverb): Callee {
    if (traits || isFunction) return { traits, isFunction: Boolean(isFunction) };
    // The transform gives a factory's call no traits, since it drops the adverbs that have them.
    const resolved = this.resolverAt(path).adverbOf(path.node);
    if (resolved?.isFactory) return { traits: resolved, isFunction: true };
    this.lookupsLeft = MAX_LOOKUPS;
    return { traits: undefined, isFunction: this.isFunction(path) };
  }

  /** Marks the adverbs that another file defines. None of this file's functions needs a pausable form for those. */
  withImportsKnown(facts: Facts): Facts {
    const adverbs = new Map(facts.adverbs);
    for (const [step, adverb] of adverbs) {
      const { traits, isFunction } = this.of(adverb);
      if (traits || (isFunction && startsAtImport(adverb.path)))
        adverbs.set(step, { ...adverb, isFunction: true });
    }
    return { ...facts, adverbs };
  }

  /** The scopes of this file's program or of an imported one, which are read only once. */
  namesOf(program: t.Node): { scopes: Scopes; resolver: Resolver } {
    if (!this.programs.has(program)) {
      const scopes = new Scopes(program);
      this.programs.set(program, { scopes, resolver: new Resolver(scopes, this.runtimeModule) });
    }
    return this.programs.get(program)!;
  }

  private resolverAt({ scope }: NodePath): Resolver {
    return this.namesOf(scope.getProgramParent().block).resolver;
  }

  private isFunction(path: NodePath): boolean {
    const value = this.valueOf(path);
    if (!isPath(value)) return value === "ourFunction";
    if (!value.isCallExpression()) return value.isFunction();
    const maker = this.valueOf(value.get("callee"));
    return isPath(maker) && maker.isFunction() && returnedBy(maker).every((each) => this.isFunction(each));
  }

  /** Of all members only a module's count, since an object's or a class's may be set to null later. */
  private valueOf(start: NodePath): KnownValue {
    if (!start.node || this.lookupsLeft-- <= 0) return undefined;
    const path = unwrapPath(start);
    const resolver = this.resolverAt(path);
    const ours = resolver.valueOf(path.node);
    if (ours?.isResult && ours.name === "defineAdverb") return "ourFunction";
    if (ours && resolver.adverbOf(path.node)) return "ourFunction";
    if (path.isIdentifier()) return this.valueOfName(path.node.name, path.scope);
    if (!path.isMemberExpression()) return path;
    const object = this.valueOf(path.get("object"));
    const key = staticKey(path.node.property, path.node.computed);
    const isModule = typeof object === "object" && "module" in object;
    return isModule && key ? this.exportOf(object.module, key, object.importer) : undefined;
  }

  private valueOfName(name: string, scope: Scope): KnownValue {
    const binding = scope.getBinding(name);
    if (!binding || binding.kind === "param") return undefined;
    const { path } = binding;
    if (t.isImportDeclaration(path.parent)) {
      const module = path.parent.source.value;
      if (path.isImportNamespaceSpecifier()) return { module, importer: scope };
      const imported = path.isImportSpecifier() ? staticKey(path.node.imported, false)! : "default";
      return this.exportOf(module, imported, scope);
    }
    if (isReassigned(binding)) return undefined;
    if (path.isFunction()) return path;
    const isSimple = path.isVariableDeclarator() && t.isIdentifier(path.node.id);
    return isSimple ? this.valueOf(path.get("init") as NodePath) : undefined;
  }

  private exportOf(module: string, name: string, importer: Scope): KnownValue {
    if (module === "pipe-adverbs/combinators") return "ourFunction";
    const scope = this.project.imported(module, filenameOf(importer))?.scope;
    if (!scope || this.lookupsLeft-- <= 0) return undefined;
    let fromStar: KnownValue;
    for (const statement of (scope.path as NodePath<t.Program>).get("body")) {
      const { node } = statement;
      // `export *` of a package does not say that the name is that package's.
      if (t.isExportAllDeclaration(node) && node.source.value.startsWith("."))
        fromStar ??= this.exportOf(node.source.value, name, scope);
      if (t.isExportDefaultDeclaration(node) && name === "default") {
        const [local] = declaredBy(node);
        return local
          ? this.valueOfName(local, scope)
          : this.valueOf(statement.get("declaration") as NodePath);
      }
      if (!t.isExportNamedDeclaration(node)) continue;
      if (declaredBy(node).includes(name)) return this.valueOfName(name, scope);
      const specifier = node.specifiers.find(({ exported }) => staticKey(exported, false) === name);
      if (!specifier) continue;
      if (!t.isExportSpecifier(specifier)) return undefined;
      const local = specifier.local.name;
      return node.source ? this.exportOf(node.source.value, local, scope) : this.valueOfName(local, scope);
    }
    return fromStar;
  }
}

/** Whether `path` is an import, or a chain of members and calls after one. */
function startsAtImport(path: NodePath): boolean {
  if (path.isMemberExpression()) return startsAtImport(path.get("object"));
  if (path.isCallExpression()) return startsAtImport(path.get("callee"));
  return path.isIdentifier() && path.scope.getBinding(path.node.name)?.kind === "module";
}

function filenameOf(scope: Scope): string {
  return (scope.getProgramParent().path.hub as unknown as { filename: string }).filename;
}
