// `Adverb` and the built-in adverbs, where the file does not declare them.
import { ADVERB_OBJECT } from "@pipe-adverbs/parser/meaning";
import { RUNTIME } from "./modules";
import type { Construct } from "./writer";

export const implicitImport: Construct = (writer, path) => {
  if (!writer.names.isImplicitImport(path)) return undefined;
  const { out } = writer;
  const { node, parent } = path;
  return () => {
    if ("shorthand" in parent!.node && parent!.node.shorthand) out.glue(`${writer.textOf(node)}: `);
    // A declaration file may have to name the type of `Adverb`, and can do so only by the public name.
    const publicName = writer.file.runtimeModule;
    const isType = path.key === "exprName" || parent!.node.type === "TSQualifiedName";
    if (isType) out.glue(`import(${JSON.stringify(publicName)})`);
    else if (writer.textOf(node) !== ADVERB_OBJECT) out.glue(writer.module(RUNTIME));
    else {
      writer.helper("runtime", () =>
        out.mute(undefined, () => out.glue(`[${writer.module(publicName)}], ${writer.module(RUNTIME)}`)),
      );
    }
    out.glue(".");
    out.copy(node);
  };
};
