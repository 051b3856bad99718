// A module may declare a name that its CommonJS form needs, as in `const require = createRequire(import.meta.url)`.
// It is renamed before TypeScript adds its helpers, which mean the global of that name.
import type * as t from "@babel/types";
import { read } from "@pipe-adverbs/compile/internal";
import { FreshNames, declaredBy, namesProperty, visitChildren } from "@pipe-adverbs/parser/meaning";
import { NEEDED_NAMES, clashingNames } from "./commonjs/interop";
import { mayMatch } from "./may-match";

const NAME = `\\b(${NEEDED_NAMES.join("|")})\\b`;
const DECLARATION = new RegExp(`${NAME}(?![.(])|function\\W+${NAME}`);

/**
 * Renames each such variable. Every variable of that name changes alike, in whatever scope, so none comes to hide
 * another. All code stays on its line, so the map of `code` still serves.
 */
export function renameShadowing(code: string, filename: string): string {
  const program = mayMatch(DECLARATION, code) ? read(code, { filename })?.program : undefined;
  const clashing = program ? clashingNames(program) : [];
  if (!program || clashing.length === 0) return code;

  const freshNames = new FreshNames(program);
  const renamed = (name: string): string => (clashing.includes(name) ? freshNames.like(name) : name);
  const edits: [start: number, old: string, text: string][] = [];
  const exported = new Set<string>();
  for (const node of program.body) {
    const names = node.type === "ExportNamedDeclaration" ? declaredBy(node) : [];
    if (!names.some((name) => clashing.includes(name))) continue;
    edits.push([node.start!, "export", "      "]);
    for (const name of names) exported.add(`${renamed(name)} as ${name}`);
  }

  function visit(node: t.Node, parent?: t.Node): void {
    visitChildren(node, (child, key) => {
      if (child.type === "Identifier" && clashing.includes(child.name) && isVariable(node, key, parent)) {
        const { start, name } = child;
        edits.push([
          start!,
          name,
          spelling(node.type === "AssignmentPattern" ? parent! : node, child, renamed(name)),
        ]);
      }
      visit(child, node);
    });
  }
  visit(program);

  const edited = edits
    .sort(([a], [b]) => b - a)
    .reduce((rest, [start, old, text]) => rest.slice(0, start) + text + rest.slice(start + old.length), code);
  return `${edited}\nexport { ${[...exported].join(", ")} };`;
}

function isVariable(node: t.Node, key: string, parent: t.Node | undefined): boolean {
  if (node.type === "ExportSpecifier") return key === "local" && !(parent as t.ExportNamedDeclaration).source;
  const isMemberName = /^(TSEnumMember|PrivateName)$/.test(node.type) && key === "id";
  return !isMemberName && !namesProperty(node, key) && key !== "imported" && key !== "exported";
}

/** Where one word stands for both a variable and a property or an export, the latter keeps its name. */
function spelling(owner: t.Node, { name, start }: t.Identifier, newName: string): string {
  if (owner.type === "ObjectProperty" && owner.key.start === start && !owner.computed)
    return `${name}: ${newName}`;
  if (owner.type === "ImportSpecifier" && owner.imported.start === start) return `${name} as ${newName}`;
  if (owner.type === "ExportSpecifier" && owner.exported.start === start) return `${newName} as ${name}`;
  return newName;
}
