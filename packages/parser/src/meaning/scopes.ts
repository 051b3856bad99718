// Finds the declaration behind each name in a tree. Babel's own scopes know neither the names of steps nor
// TypeScript's enums and namespaces, and they take an imported type for a value.
import type * as t from "@babel/types";
import { declarationsFor, declaredBy } from "./declarations";
import { namesProperty } from "./nodes";
import { visitChildren } from "./walk";

export type NameUse = t.Identifier | t.JSXIdentifier;

interface Scope {
  owner: t.Node;
  declarations: Map<string, t.Node>;
  outer: Scope | undefined;
}

export class Scopes {
  /** Each mention of a variable that nothing in the tree declares. A declaration mentions its own name. */
  readonly freeUses: NameUse[] = [];
  private readonly scopeOfName = new Map<t.Node, Scope | undefined>();

  constructor(root: t.Node) {
    this.read(root, undefined, !NOT_CODE.test(root.type));
  }

  /** The statement, pattern or parameter that declares `name` at `use`. A type's `typeof` is a use too. */
  declarationOf(use: NameUse, name = use.name): t.Node | undefined {
    let scope = this.scopeOfName.get(use);
    while (scope && !scope.declarations.has(name)) scope = scope.outer;
    return scope?.declarations.get(name);
  }

  /** Whether the constant that `use` reads surely has its value by then, so that the read cannot throw. */
  isInitialised(use: NameUse): boolean {
    let scope = this.scopeOfName.get(use)!;
    let isHoisted = false;
    for (; !scope.declarations.has(use.name); scope = scope.outer!) {
      isHoisted ||= scope.owner.type === "FunctionDeclaration";
    }
    const { owner, declarations } = scope;
    const declaration = declarations.get(use.name)!;
    // A `switch` may jump over the declaration, and a loop's head has no list of statements.
    const statements = "body" in owner && owner.body;
    if (!Array.isArray(statements) || !(declaration.end! <= use.start!)) return false;
    return !isHoisted || !mayCallEarly(statements, declaration);
  }

  private read(node: t.Node, outer: Scope | undefined, isCode: boolean): void {
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      this.scopeOfName.set(node, outer);
      if (isCode && !this.declarationOf(node)) this.freeUses.push(node);
    }
    let scope = outer;
    let scopeKey: string | undefined;
    visitChildren(node, (child, key) => {
      if (key !== scopeKey) {
        const declared = declarationsFor(node, (scopeKey = key));
        // A function has a scope even if it declares nothing, which `isInitialised` looks for.
        const isScope = declared.length > 0 || "params" in node;
        scope = isScope ? { owner: node, declarations: new Map(declared), outer } : outer;
      }
      this.read(child, scope, isCode && !holdsNoVariable(node, key, child));
    });
  }
}

/** Each mention of a variable that no scope inside `root` declares. */
export function freeUses(root: t.Node): NameUse[] {
  return new Scopes(root).freeUses;
}

/** Whether a function that `statements` hoist may be called before `declaration`, one of them, has run. */
function mayCallEarly(statements: t.Node[], declaration: t.Node): boolean {
  // Through a circle of imports, another module can call an export before this one has started.
  if (statements.some(({ type }) => /^Export(Named|Default)Declaration$/.test(type))) return true;
  const isHoisted = ({ type }: t.Node): boolean => type === "FunctionDeclaration";
  const hoisted = new Set(["eval", ...statements.filter(isHoisted).flatMap(declaredBy)]);
  return statements
    .slice(0, statements.indexOf(declaration) + 1)
    .some((statement) => !isHoisted(statement) && freeUses(statement).some(({ name }) => hoisted.has(name)));
}

const TYPE_KEY = /^(typeAnnotation|returnType|predicate|implements|(superT|t)ype(Parameters|Arguments))$/;
const NOT_CODE =
  /TypeAlias|Interface|OpaqueType|Declare[A-Z]|IndexSignature|^Import(Decl|Attr)|^Export\w*Specifier|^ExportAll/;

function holdsNoVariable(parent: t.Node, key: string, child: t.Node): boolean {
  if (namesProperty(parent, key) || key === "label" || key === "meta" || key === "closingElement")
    return true;
  if (key === "id") return /^(TSEnumMember|PrivateName|TSImportEqualsDeclaration)$/.test(parent.type);
  if (key === "right" && parent.type === "TSQualifiedName") return true;
  if (key === "name") {
    const isComponent = child.type === "JSXIdentifier" ? !/^[a-z]/.test(child.name) : "object" in child;
    return parent.type !== "JSXOpeningElement" || !isComponent;
  }
  return TYPE_KEY.test(key) || NOT_CODE.test(child.type);
}
