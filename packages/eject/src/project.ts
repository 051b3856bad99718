// What the files around a file tell about it.
import { existsSync, readFileSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { lowerBlocks } from "@pipe-adverbs/babel-plugin-transform/internal";
import { babelFile, read } from "@pipe-adverbs/compile/internal";
import { TOPIC_TOKENS } from "@pipe-adverbs/parser";
import { SCRIPT_EXTENSIONS, withDefaults } from "@pipe-adverbs/parser/meaning";

export type Surroundings = Pick<Project, "isPackage" | "imported">;

/** Knows nothing of other files, so that a result may be kept for as long as its own file stays the same. */
export const NO_PROJECT: Surroundings = { isPackage: isBuiltin, imported: () => undefined };

export class Project {
  private readonly modules = new Map<string, BabelFile | undefined>();
  private readonly manifests = new Map<string, boolean>();

  /** Whether an import names one of Node's modules or an installed package. `@/lib` may be an alias, and no package. */
  isPackage(specifier: string, importer: string): boolean {
    if (isBuiltin(specifier)) return true;
    const name = /^(@[^/]+\/)?\w[^/]*/.exec(specifier)?.[0];
    const folder = dirname(resolve(importer));
    if (!name || folder === resolve(importer)) return false;
    const manifest = join(folder, "node_modules", name, "package.json");
    if (!this.manifests.has(manifest)) this.manifests.set(manifest, existsSync(manifest));
    return this.manifests.get(manifest) || this.isPackage(specifier, folder);
  }

  /** The file that a relative import names, if there is just one that it could be, and that can be parsed. */
  imported(specifier: string, importer: string): BabelFile | undefined {
    if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
    const path = resolve(dirname(importer), specifier);
    const stems = [path.replace(/\.[cm]?jsx?$/, ""), join(path, "index")];
    const candidates = [
      path,
      ...stems.flatMap((stem) => SCRIPT_EXTENSIONS.map((extension) => stem + extension)),
    ];
    const [file, other] = [...new Set(candidates)].filter((each) => attempt(() => statSync(each).isFile()));
    if (!file || other) return undefined;
    if (!this.modules.has(file)) this.modules.set(file, parsed(file));
    return this.modules.get(file);
  }
}

function parsed(filename: string): BabelFile | undefined {
  for (const topicToken of TOPIC_TOKENS) {
    const file = attempt(() => {
      const code = readFileSync(filename, "utf8");
      const ast = read(code, { filename, topicToken, reportsEveryError: true })!;
      if (makeVisible(ast).blocks) lowerBlocks(ast.program, withDefaults({}));
      return babelFile(ast, code, filename);
    });
    if (file) return file;
  }
  return undefined;
}

/** Imported files only help to write plainer code, so one that cannot be read is no fault. */
function attempt<Value>(find: () => Value): Value | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}
