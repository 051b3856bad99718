// Whether an adverb is surely a function, so that ejected code can simply call it. Any other may be null.
import type { NodePath } from "@babel/core";
import type { Scope } from "@babel/traverse";
import * as t from "@babel/types";
import {
  RUNTIME_PACKAGES,
  returnedBy,
  staticKey,
  unwrapPath,
  type AdverbKind,
  type Facts,
  type Settings,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import type { Project } from "../project";

/** The name of one of the runtime's adverbs, "function" for any other function, "null" or "unknown". */
export type Callee = AdverbKind | "concurrently";

/** What an expression surely gives: a node, an export of ours, or a module. */
type Value = NodePath | { ours: string } | { module: string; importer: Scope } | undefined;

const MAX_STEPS = 200;

const isPath = (value: Value): value is NodePath => value !== undefined && "node" in value;
const nameOf = (value: Value): string | undefined => (value && "ours" in value ? value.ours : undefined);

export class Callees {
  private stepsLeft = 0;

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
  ) {}

  of(adverb: NodePath, kind: AdverbKind): Callee {
    if (kind !== "unknown") return kind;
    // Definitions may go round in a circle.
    this.stepsLeft = MAX_STEPS;
    if (adverb.isCallExpression() && nameOf(this.valueOf(adverb.get("callee"))) === "concurrently") {
      return "concurrently";
    }
    return this.isFunction(adverb) ? "function" : "unknown";
  }

  /** An adverb from another file is none of this file's functions, so those need no pausable form for it. */
  withoutImported(facts: Facts): Facts {
    const adverbs = new Map(facts.adverbs);
    for (const [step, { kind, path }] of adverbs) {
      if (kind === "unknown" && this.isImported(path)) adverbs.set(step, { kind: "function", path });
    }
    return { ...facts, adverbs };
  }

  private isImported(path: NodePath): boolean {
    if (path.isMemberExpression()) return this.isImported(path.get("object"));
    if (!path.isCallExpression())
      return path.isIdentifier() && path.scope.getBinding(path.node.name)?.kind === "module";
    const passesNoFunction = path.node.arguments.every((argument) => t.isLiteral(argument));
    return (
      this.of(path, "unknown") === "concurrently" || (passesNoFunction && this.isImported(path.get("callee")))
    );
  }

  private isFunction(path: NodePath): boolean {
    const value = this.valueOf(path);
    if (!isPath(value)) return nameOf(value) !== undefined && nameOf(value) !== "Adverb";
    if (!value.isCallExpression()) return value.isFunction();
    const maker = this.valueOf(value.get("callee"));
    if (!isPath(maker)) return nameOf(maker) === "defineAdverb" || nameOf(maker) === "concurrently";
    return maker.isFunction() && returnedBy(maker).every((result) => this.isFunction(result));
  }

  private valueOf(start: NodePath): Value {
    if (!start.node || this.stepsLeft-- <= 0) return undefined;
    const path = unwrapPath(start);
    if (path.isIdentifier()) return this.valueOfName(path.node.name, path.scope);
    if (path.isMemberExpression()) {
      const key = staticKey(path.node.property, path.node.computed);
      return this.memberOf(this.valueOf(path.get("object")), key);
    }
    if (path.isThisExpression()) {
      const method = path.findParent((parent) => parent.isFunction() && !parent.isArrowFunctionExpression());
      return method?.isMethod() && !("static" in method.node && method.node.static)
        ? method.parentPath
        : undefined;
    }
    const [source] =
      path.isCallExpression() && path.get("callee").isIdentifier({ name: "require" })
        ? path.node.arguments
        : [];
    return t.isStringLiteral(source) ? { module: source.value, importer: path.scope } : path;
  }

  private valueOfName(name: string, scope: Scope): Value {
    const binding = scope.getBinding(name);
    if (!binding || binding.constantViolations.length > 0 || binding.kind === "param") return undefined;
    const { path } = binding;
    if (path.isFunction()) return path;
    if (t.isImportDeclaration(path.parent)) {
      const module = { module: path.parent.source.value, importer: scope };
      if (path.isImportNamespaceSpecifier()) return module;
      return this.memberOf(
        module,
        path.isImportSpecifier() ? staticKey(path.node.imported, false) : "default",
      );
    }
    if (!path.isVariableDeclarator() || binding.kind === "var") return undefined;
    const { id } = path.node;
    const value = this.valueOf(path.get("init") as NodePath);
    if (!t.isObjectPattern(id)) return t.isIdentifier(id) ? value : undefined;
    const property = id.properties.find(
      (each) => t.isObjectProperty(each) && t.isIdentifier(each.value, { name }),
    );
    return t.isObjectProperty(property)
      ? this.memberOf(value, staticKey(property.key, property.computed))
      : undefined;
  }

  /** Of an object's members only methods count, since a property may be set to null later. */
  private memberOf(object: Value, key: string | undefined): Value {
    if (!object || key === undefined) return undefined;
    if ("module" in object) return this.exportOf(object.module, key, object.importer);
    if (!isPath(object) || !(object.isObjectExpression() || object.isClassBody())) return undefined;
    const members = object.get(
      t.isClassBody(object.node) ? "body" : "properties",
    ) as NodePath<t.ClassMethod>[];
    const member = members.findLast(
      ({ node }) =>
        t.isSpreadElement(node) || (node.key && !node.static && staticKey(node.key, node.computed) === key),
    );
    return member?.node.kind === "method" ? member : undefined;
  }

  private exportOf(module: string, name: string, importer: Scope): Value {
    if ([...RUNTIME_PACKAGES, this.settings.runtimeModule, "pipe-adverbs/combinators"].includes(module)) {
      return { ours: name };
    }
    const scope = this.project.imported(module, filenameOf(importer))?.scope;
    if (!scope || this.stepsLeft-- <= 0) return undefined;
    let fromStar: Value;
    for (const statement of (scope.path as NodePath<t.Program>).get("body")) {
      const { node } = statement;
      if (t.isExportAllDeclaration(node)) fromStar ??= this.ownExportOf(node.source.value, name, scope);
      if (t.isExportDefaultDeclaration(node) && name === "default") {
        return this.valueOf(statement.get("declaration") as NodePath);
      }
      if (!t.isExportNamedDeclaration(node)) continue;
      if (Object.hasOwn(t.getOuterBindingIdentifiers(node.declaration!), name))
        return this.valueOfName(name, scope);
      const specifier = node.specifiers.find(({ exported }) => staticKey(exported, false) === name);
      if (!specifier) continue;
      if (!t.isExportSpecifier(specifier)) return undefined;
      const local = specifier.local.name;
      return node.source ? this.exportOf(node.source.value, local, scope) : this.valueOfName(local, scope);
    }
    return fromStar;
  }

  /** `export *` of a package does not say that the name is that package's. */
  private ownExportOf(module: string, name: string, importer: Scope): Value {
    return module.startsWith(".") ? this.exportOf(module, name, importer) : undefined;
  }
}

function filenameOf(scope: Scope): string {
  return (scope.getProgramParent().path.hub as unknown as { filename: string }).filename;
}
