// What the names in a file mean to the transform: what each adverb is, and where each step's name is used.
import type { BabelFile, NodePath } from "@babel/core";
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import {
  ADVERB_OBJECT,
  Resolver,
  Scopes,
  isWrapper,
  namesProperty,
  type Settings,
} from "@pipe-adverbs/parser/meaning";
import { errorAt, unwrapPath, withWrappers } from "../nodes";
import { classifyAdverb, type KnownAdverb } from "./adverbs";
import { noteConsumer, type Loopable } from "./consumers";

export interface Uses {
  /** Each step's adverb. A plain step has no entry. */
  adverbs: Map<PipeStep, KnownAdverb>;
  /** Each use of a step's name, and that step. */
  nameUses: Map<t.Node, PipeStep>;
  /** Each undeclared `Adverb`, and each undeclared built-in that stands as an adverb. */
  builtInUses: Set<t.Node>;
  /** Each undeclared name of a standard adverb that stands as one. */
  unimported: Set<t.Node>;
  /** The loops and spreads that may be merged with the chain that they read. */
  loopable: Loopable;
}

/** Fills `uses` in. */
export function readUses(file: BabelFile, { runtimeModule }: Settings, uses: Uses): void {
  const scopes = new Scopes(file.ast.program);
  const resolver = new Resolver(scopes, runtimeModule);
  for (const use of scopes.freeUses) if (use.name === ADVERB_OBJECT) uses.builtInUses.add(use);

  function readStep(step: NodePath<PipeStep>): void {
    const { input, adverb, binding } = partsOf(step.node);
    if (binding) readNames(file, step, uses);
    if (!adverb) return;
    const known = classifyAdverb(unwrapPath(step.get("left.right") as NodePath), input, resolver, scopes);
    uses.adverbs.set(step.node, known);
    if (known.traits?.isImplicit) uses.builtInUses.add(known.path.node);
    const unimported = resolver.unimportedNameIn(adverb);
    if (unimported) uses.unimported.add(unimported);
  }

  file.path.traverse({
    enter(path) {
      if (path.isIdentifier()) checkSloppyName(file, path);
      else if (isPipeStep(path.node)) readStep(path as NodePath<PipeStep>);
      else noteConsumer(path, uses.loopable);
    },
  });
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

function readNames(file: BabelFile, step: NodePath<PipeStep>, { nameUses }: Uses): void {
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
