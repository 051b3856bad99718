// What a file's own syntax says about its format.
import { traverseFast, type File, type Node } from "@babel/types";
import { babelFile } from "@pipe-adverbs/compile/internal";
import { isTypeScript } from "./files";

export interface Signs {
  /** Whether it has syntax that only an ES module may have. */
  module: boolean;
  /** TypeScript writes CommonJS with `import` and `export`, so only other signs can tell. */
  commonJs: boolean;
}

const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

export function signsIn(ast: File, text: string, file: string): Signs {
  let module = ast.program.extra?.topLevelAwait === true;
  traverseFast(ast, (node) => void (module ||= isModuleSyntax(node)));
  if (!module || !isTypeScript(file)) return { module, commonJs: false };

  const mentioned = COMMONJS_NAMES.filter((name) => text.includes(name));
  const scope = mentioned.length > 0 ? babelFile(ast, text, file).scope : undefined;
  const commonJs =
    mentioned.some((name) => scope!.hasGlobal(name)) || ast.program.body.some(isCommonJsSyntax);
  return { module, commonJs };
}

function isModuleSyntax(node: Node): boolean {
  return (
    /^(Import|Export\w+)Declaration$/.test(node.type) ||
    isCommonJsSyntax(node) ||
    (node.type === "MetaProperty" && node.meta.name === "import")
  );
}

function isCommonJsSyntax(node: Node): boolean {
  return (
    node.type === "TSExportAssignment" ||
    (node.type === "TSImportEqualsDeclaration" && node.moduleReference.type === "TSExternalModuleReference")
  );
}
