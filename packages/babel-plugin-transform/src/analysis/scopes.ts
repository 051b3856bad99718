// What takes Babel's scopes to find out: what each adverb is, and where each name is used.
import type { BabelFile, NodePath } from "@babel/core";
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import { noteConsumer, type Loopable } from "../loops/consumers";
import { errorAt, isWrapper, namesProperty, unwrapPath, withWrappers } from "../nodes";
import type { Settings } from "../options";
import { classifyAdverb, standardNameIn, type AdverbKind } from "./adverbs";
import { TypeScriptDeclarations } from "./declarations";

export interface Scopes {
  /** By step. A plain step has none. */
  adverbs: Map<PipeStep, { kind: AdverbKind; path: NodePath }>;
  /** Each use of a step's name, and that step. */
  nameUses: Map<t.Node, PipeStep>;
  /** Each undeclared `Adverb`, and each undeclared built-in that stands as an adverb. */
  builtInUses: Set<t.Node>;
  /** Each undeclared name of a standard adverb that stands as one. */
  unimported: Set<t.Node>;
  loopable: Loopable;
}

export function readScopes(file: BabelFile, settings: Settings, scopes: Scopes): void {
  const declarations = new TypeScriptDeclarations();
  const steps: NodePath<PipeStep>[] = [];
  const namedAdverb: NodePath<t.Identifier | t.JSXIdentifier>[] = [];

  // A declaration may follow its use, so gather first.
  file.path.traverse({
    enter(path) {
      const { node } = path;
      if (path.isIdentifier()) checkSloppyName(file, path);
      noteConsumer(path, scopes.loopable);
      if (isPipeStep(node)) steps.push(path as NodePath<PipeStep>);
      else if ("name" in node && node.name === "Adverb" && isValueUse(path)) namedAdverb.push(path as never);
      else declarations.note(path);
    },
  });

  for (const path of namedAdverb) if (!declarations.declares(path)) scopes.builtInUses.add(path.node);
  for (const step of steps) {
    const { adverb, binding } = partsOf(step.node);
    if (binding) readNames(file, step, scopes);
    if (!adverb) continue;
    const path = unwrapPath(step.get("left.right") as NodePath);
    const kind = classifyAdverb(path, step.node, declarations, settings);
    if (path.isIdentifier() && kind !== "unknown" && !declarations.declares(path))
      scopes.builtInUses.add(path.node);
    const name = standardNameIn(path);
    if (name && !declarations.declares(name)) scopes.unimported.add(name.node);
    scopes.adverbs.set(step.node, { kind, path });
  }
}

/** Outside strict mode these are valid names, but a body may become a generator, where they are not. */
function checkSloppyName(file: BabelFile, path: NodePath<t.Identifier>): void {
  const { node, parent, key } = path;
  const { name } = node;
  if ((name !== "yield" && name !== "arguments") || namesProperty(parent, String(key))) return;
  if (path.isInStrictMode()) return;
  if (name === "arguments" && path.scope.getBinding(name)?.identifier !== node) return;
  if (!path.findParent(({ node }) => isPipeStep(node) && partsOf(node).adverb !== null)) return;
  throw errorAt(file, node, `\`${name}\` cannot name a variable in a pipeline with adverbs. Rename it.`);
}

function isValueUse(path: NodePath): boolean {
  const { parent, key } = path;
  if (!path.isReferencedIdentifier() || parent.type === "ExportSpecifier") return false;
  if (isWrapper(parent) || parent.type === "TSExportAssignment" || key === "initializer") return true;
  return !parent.type.startsWith("TS") && !t.isFlow(parent);
}

function readNames(file: BabelFile, step: NodePath<PipeStep>, { nameUses }: Scopes): void {
  const { bindings } = (step.get("right.body") as NodePath).scope;
  for (const [name, { constantViolations, referencePaths }] of Object.entries(bindings)) {
    // Babel counts `delete name` as a change.
    const change =
      constantViolations.find(({ node }) => node.type !== "UnaryExpression") ??
      referencePaths.find(isAssignedThroughCast);
    if (change) {
      const message = `The step's name \`${name}\` is read-only. Pass the new value to a further step instead.`;
      throw errorAt(file, change.node, message);
    }
    for (const { node } of referencePaths) nameUses.set(node, step.node);
  }
}

/** Babel takes the `name` in `(name as T) = value` for a read. */
function isAssignedThroughCast(use: NodePath): boolean {
  if (!isWrapper(use.parent)) return false;
  const { parent, parentPath, key } = withWrappers(use);
  if (key === "left")
    return t.isAssignmentExpression(parent) || t.isAssignmentPattern(parent) || t.isFor(parent);
  if (key === "value") return t.isObjectPattern(parentPath!.parent);
  return t.isUpdateExpression(parent) || t.isArrayPattern(parent) || t.isRestElement(parent);
}
