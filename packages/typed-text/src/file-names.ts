// What the names in one file mean. The parser's resolver decides; this puts its questions to paths.
import { ADVERB_OBJECT, isWrapper, Resolver, Scopes } from "@pipe-adverbs/parser/meaning";
import type { AdverbTraits, ResolvedModifier } from "@pipe-adverbs/parser/meaning";
import type * as t from "@babel/types";
import type { OffsetRange } from "./range";
import { ancestry, type Path } from "./tree";

export class FileNames {
  readonly scopes: Scopes;
  readonly resolver: Resolver;
  private readonly freeUses: Set<t.Node>;

  constructor(
    private readonly program: t.Program,
    runtimeModule: string,
  ) {
    this.scopes = new Scopes(program);
    this.resolver = new Resolver(this.scopes, runtimeModule);
    this.freeUses = new Set(this.scopes.freeUses);
  }

  /** The traits of a step's adverb, if it is ours. One under `as` has the type that the cast gives it. */
  adverbOf(step: Path): AdverbTraits | undefined {
    const { adverb } = step.node as { adverb?: t.Node };
    return adverb && changesType(adverb) ? undefined : this.resolver.adverbOf(adverb);
  }

  /** The built-in modifier that `path` names, if the file does not declare that name. */
  implicitModifierAt(path: Path): ResolvedModifier | undefined {
    const modifier = isWhole(path, "modifier") ? this.resolver.modifierOf(path.node) : undefined;
    return modifier?.isImplicit ? modifier : undefined;
  }

  /** Whether `path` names `Adverb` or a built-in adverb, and the file does not declare that name. */
  isImplicitImport(path: Path): boolean {
    const { node } = path;
    if (node.type !== "Identifier") return false;
    if (node.name !== ADVERB_OBJECT)
      return isWhole(path, "adverb") && Boolean(this.resolver.adverbOf(node)?.isImplicit);
    const name = [...ancestry(path)].find(
      ({ key, parent }) => key !== "left" || parent!.node.type !== "TSQualifiedName",
    )!;
    // An imported type declares no value, but is enough for `typeof Adverb`.
    if (name.key === "exprName") return !this.scopes.declarationOf(node) && !this.specifierOf(node.name);
    return name === path && this.freeUses.has(node);
  }

  /** The name in an adverb or a modifier that is one of ours, and lacks its import. */
  unimportedNameAt({ key, node }: Path): OffsetRange | undefined {
    if (key === "adverb") return this.resolver.unimportedNameIn(node) as OffsetRange | undefined;
    return key === "modifier" && this.resolver.unimportedModifierIn(node) ? node : undefined;
  }

  isNamespaceImport({ node }: Path): boolean {
    if (node.type !== "Identifier" || this.scopes.declarationOf(node)?.type !== "ImportDeclaration")
      return false;
    return this.specifierOf(node.name)?.type === "ImportNamespaceSpecifier";
  }

  private specifierOf(name: string): t.ImportDeclaration["specifiers"][number] | undefined {
    return this.program.body
      .flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []))
      .find(({ local }) => local.name === name);
  }
}

/** Whether a cast around `node` gives it another type. Parentheses, `!` and `satisfies` do not. */
function changesType(node: t.Node): boolean {
  if (!isWrapper(node)) return false;
  return !/^(Parenthesized|TSNonNull|TSSatisfies)Expression$/.test(node.type) || changesType(node.expression);
}

/** Whether `path` is a name that fills the field `key` of a step or block, but for parentheses and casts. */
function isWhole(path: Path, key: string): boolean {
  if (path.node.type !== "Identifier") return false;
  let outer = path;
  while (outer.key === "expression" && isWrapper(outer.parent!.node)) outer = outer.parent!;
  return outer.key === key;
}
