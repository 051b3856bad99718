// Tells which of the runtime's adverbs or modifiers an expression means, however the file got hold of it:
// by a bare name, `import`, `require`, a namespace, a constant, or the option `runtimeModule`.
import type * as t from "@babel/types";
import { boundNames } from "./declarations";
import { isCall, isMember, staticKey, stringIn, unwrap } from "./nodes";
import { CONTEXT_PACKAGES, RUNTIME_PACKAGES } from "./options";
import { MODIFIERS, PLAIN_STEP, adverbNamed, type AdverbTraits, type ModifierTraits } from "./traits";

/** `Scopes` is one. A host with scopes of its own, such as ESLint, passes those. */
export interface Lookup {
  /** The statement or parameter that declares the name as a value. An imported type is none. */
  declarationOf(use: t.Identifier): t.Node | undefined;
}

interface Spelling {
  /** Whether it is a bare name that the file does not declare, so that a compiler must supply it. */
  isImplicit: boolean;
  /** The file's own constants that it goes through. Reading one too early throws, where an import never does. */
  constants: t.Identifier[];
}

export type ResolvedAdverb = AdverbTraits & Spelling;
export type ResolvedModifier = ModifierTraits & Spelling;

/** Something of ours that an expression gives. */
export interface OurValue {
  /** "custom" is the user's `runtimeModule`. */
  module: "runtime" | "custom" | "contexts";
  /** The name of the export. Without one, it is the whole module. */
  name?: string;
  /** Whether it is what a call of that export gives. */
  isResult?: boolean;
  constants: t.Identifier[];
}

/** The runtime's object of built-in adverbs, which any expression may name without declaring it. */
export const ADVERB_OBJECT = "Adverb";

export class Resolver {
  constructor(
    private readonly lookup: Lookup,
    private readonly runtimeModule?: string,
  ) {}

  /** Takes a step's whole adverb, or nothing for a plain step. Gives undefined for an adverb that is not ours. */
  adverbOf(adverb: t.Node | null | undefined): ResolvedAdverb | undefined {
    const node = adverb && unwrap(adverb);
    if (!node || isNull(node)) return { ...PLAIN_STEP, isImplicit: false, constants: [] };
    const bare = adverbNamed(this.undeclaredName(node));
    if (bare?.isBuiltIn) return { ...bare, isImplicit: true, constants: [] };
    const value = this.valueOf(node);
    const traits = value?.module === "contexts" ? undefined : adverbNamed(value?.name);
    if (!traits || Boolean(traits.isFactory) !== Boolean(value!.isResult)) return undefined;
    return { ...traits, isImplicit: false, constants: value!.constants };
  }

  /** Takes a block's whole modifier. Gives undefined for one that is not ours. */
  modifierOf(modifier: t.Node): ResolvedModifier | undefined {
    const bare = this.undeclaredName(unwrap(modifier));
    const builtIn = bare && MODIFIERS.find(({ builtInName }) => builtInName === bare);
    if (builtIn) return { ...builtIn, isImplicit: true, constants: [] };
    const value = this.valueOf(modifier);
    if (value?.module !== "contexts" || value.isResult) return undefined;
    const traits = MODIFIERS.find(({ name }) => name === value.name);
    return traits && { ...traits, isImplicit: false, constants: value.constants };
  }

  /** The name in `|@list>` or `|@concurrently(8)>`, if the file neither imports nor declares it. It may be a global. */
  unimportedNameIn(adverb: t.Node): t.Identifier | undefined {
    const node = unwrap(adverb);
    const name = isCall(node) ? unwrap(node.callee) : node;
    const traits = adverbNamed(this.undeclaredName(name));
    const fits = traits && !traits.isBuiltIn && Boolean(traits.isFactory) === isCall(node);
    return fits ? (name as t.Identifier) : undefined;
  }

  /** The modifier that `in @Result` would have, if the file had not forgotten to import it. It may be a global. */
  unimportedModifierIn(modifier: t.Node): ModifierTraits | undefined {
    const bare = this.undeclaredName(unwrap(modifier));
    return MODIFIERS.find(({ name }) => name === bare);
  }

  /** What of ours any expression gives, such as the export `defineAdverb`. */
  valueOf(expression: t.Node, constants: t.Identifier[] = []): OurValue | undefined {
    const node = unwrap(expression);
    if (node.type === "Identifier") return this.valueOfName(node, constants);
    if (isMember(node))
      return memberOf(this.valueOf(node.object, constants), staticKey(node.property, node.computed));
    if (!isCall(node)) return undefined;
    if (this.undeclaredName(node.callee) === "require") return this.moduleAt(node.arguments[0], constants);
    const callee = this.valueOf(node.callee, constants);
    return callee?.name && !callee.isResult ? { ...callee, isResult: true } : undefined;
  }

  private valueOfName(use: t.Identifier, constants: t.Identifier[]): OurValue | undefined {
    const { name } = use;
    const statement = this.lookup.declarationOf(use);
    if (!statement) return name === ADVERB_OBJECT ? { module: "runtime", name, constants } : undefined;
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration! : statement;

    switch (declaration.type) {
      case "ImportDeclaration": {
        const module = this.moduleAt(declaration.source, constants);
        const specifier = declaration.specifiers.find(({ local }) => local.name === name)!;
        if (specifier.type === "ImportSpecifier")
          return memberOf(module, staticKey(specifier.imported, false));
        return specifier.type === "ImportNamespaceSpecifier" ? module : undefined;
      }
      case "TSImportEqualsDeclaration": {
        const reference = declaration.moduleReference;
        const isRequire = reference.type === "TSExternalModuleReference";
        return isRequire ? this.moduleAt(reference.expression, [...constants, use]) : undefined;
      }
      case "VariableDeclaration": {
        const { id, init } = declaration.declarations.find(({ id }) => boundNames(id).includes(name))!;
        // After `=*` a name is given what comes out of its input. Constants may also go round in a circle.
        if (declaration.kind !== "const" || "star" in declaration || !init || constants.includes(use)) return;
        return partBoundTo(name, id, this.valueOf(init, [...constants, use]));
      }
      default:
        return undefined;
    }
  }

  private moduleAt(source: t.Node | undefined, constants: t.Identifier[]): OurValue | undefined {
    const specifier = stringIn(source);
    if (specifier === undefined) return undefined;
    if (RUNTIME_PACKAGES.includes(specifier)) return { module: "runtime", constants };
    if (CONTEXT_PACKAGES.includes(specifier)) return { module: "contexts", constants };
    return specifier === this.runtimeModule ? { module: "custom", constants } : undefined;
  }

  private undeclaredName(node: t.Node): string | undefined {
    return node.type === "Identifier" && !this.lookup.declarationOf(node) ? node.name : undefined;
  }
}

function memberOf(object: OurValue | undefined, key: string | undefined): OurValue | undefined {
  if (!object || object.isResult || key === undefined) return undefined;
  const adverb = adverbNamed(key);
  const isOurs = object.name
    ? object.name === ADVERB_OBJECT && adverb?.isBuiltIn
    : object.module !== "custom" || !adverb || adverb.isInRuntimeModule;
  return isOurs ? { ...object, name: key } : undefined;
}

/** The part of `value` that `pattern` binds to `name`. A default or a rest may give something else. */
function partBoundTo(name: string, pattern: t.Node, value: OurValue | undefined): OurValue | undefined {
  if (pattern.type === "Identifier") return value;
  if (pattern.type !== "ObjectPattern") return undefined;
  const property = pattern.properties.find((each) => boundNames(each).includes(name))!;
  if (property.type === "RestElement") return undefined;
  return partBoundTo(name, property.value, memberOf(value, staticKey(property.key, property.computed)));
}

/** ESTree has one type for all literals. */
function isNull(node: t.Node): boolean {
  return node.type === "NullLiteral" || ("raw" in node && node.raw === "null");
}
