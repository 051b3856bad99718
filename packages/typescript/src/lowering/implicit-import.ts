// `Adverb` and the built-in adverbs, where the file does not declare them.
import { RUNTIME } from "./modules";
import { isImplicitImport } from "./scope";
import type { Construct } from "./writer";

export const implicitImport: Construct = (writer, path) => {
  if (!isImplicitImport(path)) return undefined;
  const { out } = writer;
  const { node, parent } = path;
  return () => {
    if ("shorthand" in parent!.node && parent!.node.shorthand) out.glue(`${writer.textOf(node)}: `);
    // A type is copied into declaration files, so it needs the public name.
    const isType = path.key === "exprName" || parent!.node.type === "TSQualifiedName";
    const publicName = JSON.stringify(writer.file.runtimeModule ?? "pipe-adverbs/runtime");
    out.glue(`${isType ? `import(${publicName})` : writer.module(RUNTIME)}.`);
    out.copy(node);
  };
};
