// Leads each use of an imported or exported variable to the property that has taken its place.
import type * as t from "@babel/types";
import {
  COMMONJS_NAMES,
  Scopes,
  boundNames,
  declarationsFor,
  namesProperty,
  rebindsThis,
  visitChildren,
} from "@pipe-adverbs/parser/meaning";
import type { Edit } from "./edits";
import { HELPERS } from "./interop";
import type { Links } from "./links";

/** What converted code needs. The module must not declare any of these, in whatever scope. */
const NEEDED = new Set([...COMMONJS_NAMES, ...Object.keys(HELPERS), "Object"]);

/** Gives nothing if the module would then not mean the same. */
export function editUses(program: t.Program, links: Links, isEsModule: boolean): Edit[] | undefined {
  if (declarationsFor(program, "body").some(([name]) => NEEDED.has(name))) return undefined;
  const edits = program.body.map((statement) => editStatement(statement, links, isEsModule));
  return edits.includes(undefined) ? undefined : (edits.flat() as Edit[]);
}

function editStatement(statement: t.Node, links: Links, isEsModule: boolean): Edit[] | undefined {
  // Scopes take long to find, and many statements mention no name that matters.
  let scopes: Scopes | undefined;
  const isLocal = (use: t.Identifier): boolean => !!(scopes ??= new Scopes(statement)).declarationOf(use);
  const edits: Edit[] = [];
  let isComplete = true;

  function visit(node: t.Node, hasOwnThis: boolean, shorthand?: t.Node): void {
    const isStale = assignedBy(node).some((name) => links.constants.has(name));
    const isImportMeta = node.type === "MetaProperty" && node.meta.name === "import";
    // At the top level of CommonJS, `this` is `exports`.
    const isOuterThis = node.type === "ThisExpression" && isEsModule && !hasOwnThis;
    if (isStale || isImportMeta || isOuterThis) isComplete = false;
    if (node.type === "ObjectProperty" && node.shorthand) shorthand = node;

    visitChildren(node, (child, key) => {
      if (child.type !== "Identifier") {
        if (key !== "specifiers") visit(child, hasOwnThis || rebindsThis(node, key), shorthand);
      } else if (NEEDED.has(child.name)) {
        if (!namesProperty(node, key) && isLocal(child)) isComplete = false;
      } else if (links.properties.has(child.name) && isUse(node, key) && !isLocal(child)) {
        edit(child, key, child.start === shorthand?.start);
      }
    });
  }

  function edit({ name, loc, start, end }: t.Identifier, key: string, isShorthand: boolean): void {
    const property = links.properties.get(name)!;
    // A call must not get the module for its `this`.
    const text = key === "callee" || key === "tag" ? `(0, ${property})` : property;
    edits.push({ at: loc!.start, length: end! - start!, text: isShorthand ? `${name}: ${text}` : text });
  }

  visit(statement, false);
  return isComplete ? edits : undefined;
}

function isUse(parent: t.Node, key: string): boolean {
  return !namesProperty(parent, key) && key !== "id" && key !== "label" && key !== "meta";
}

function assignedBy(node: t.Node): string[] {
  if (node.type === "UpdateExpression") return boundNames(node.argument);
  const assigns = ["AssignmentExpression", "ForInStatement", "ForOfStatement"].includes(node.type);
  return assigns ? boundNames((node as t.AssignmentExpression).left) : [];
}
