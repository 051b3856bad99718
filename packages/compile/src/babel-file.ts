// As much of Babel's `File` as the transform reads.
import type { BabelFile } from "@babel/core";
import { NodePath, type HubInterface } from "@babel/traverse";
import type * as t from "@babel/types";
import { compileError } from "./errors";
import type { ReadOptions } from "./read";

export function babelFile(
  ast: t.File,
  code: string,
  filename: string | undefined,
  format?: ReadOptions["format"],
): BabelFile {
  const hub = {
    filename,
    getCode: () => code,
    buildError: (node: t.Node, reason: string) =>
      compileError(reason, (node.loc ?? ast.loc!).start, code, filename),
  } as Partial<HubInterface> as HubInterface;
  const path = NodePath.get({ hub, parentPath: null, parent: ast, container: ast, key: "program" });
  // The transform takes these two for proof of the file's format.
  if (format === "module") ast.program.extra = { ...ast.program.extra, topLevelAwait: true };
  const caller = { supportsStaticESM: format !== "commonjs" };
  const opts = { filename, caller, plugins: [], parserOpts: {}, sourceMaps: true };
  const file = {
    ...{ ast, code, opts, hub, path },
    // Finding the scopes takes most of the time, so it waits until the tree is ready for it.
    get scope() {
      return path.scope ?? path.setContext().scope;
    },
  };
  return file as unknown as BabelFile;
}
