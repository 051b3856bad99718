// Writes each statement that names another module as a `require`.
import type * as t from "@babel/types";
import { member, nameOf, type Conversion } from "./conversion";

type Request = t.ImportDeclaration | t.ExportAllDeclaration | t.ExportNamedDeclaration;

export function convertImports(conversion: Conversion): void {
  for (const node of conversion.program.body) {
    if ("source" in node && node.source) convertRequest(node as Request, conversion);
  }
}

function convertRequest(node: Request, conversion: Conversion): void {
  const call = `require(${JSON.stringify(node.source!.value)})`;
  conversion.replace(node, "");
  const add = (text: string) => conversion.requires.push({ text, origin: node.loc!.start });
  if (node.type === "ExportAllDeclaration") return void add(`__exportStar(${call}, exports);`);

  // Only an error message shows these names, as in "_config.load is not a function".
  const base = `_${/([a-z\d]\w*)?(\.\w+)?$/i.exec(node.source!.value)![1] ?? ""}`;
  const declare = (value: string): string => {
    const name = conversion.names.claim(conversion.names.numbered(base));
    add(`const ${name} = ${value};`);
    return name;
  };
  const module = declare(call);
  const read = (name: string): string =>
    member(name === "default" ? declare(`__importDefault(${module})`) : module, name);

  for (const specifier of node.specifiers) {
    if (specifier.type === "ImportNamespaceSpecifier") {
      add(`const ${specifier.local.name} = __importStar(${module});`);
    } else if (specifier.type === "ExportNamespaceSpecifier") {
      add(conversion.exportOnce(nameOf(specifier.exported), `__importStar(${module})`));
    } else if (specifier.type === "ExportSpecifier") {
      add(conversion.exportLive(nameOf(specifier.exported), read(nameOf(specifier.local))));
    } else if (specifier.type !== "ExportDefaultSpecifier") {
      const imported = "imported" in specifier ? nameOf(specifier.imported) : "default";
      conversion.properties.set(specifier.local.name, read(imported));
    }
  }
}
