// What the files around a file tell about it.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { lowerBlocks, withDefaults } from "@pipe-adverbs/babel-plugin-transform/internal";
import { babelFile, read } from "@pipe-adverbs/compile/internal";
import { TOPIC_TOKENS } from "@pipe-adverbs/parser";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs"];

export class Project {
  private readonly modules = new Map<string, BabelFile | undefined>();

  /** The `type` in the nearest package.json. */
  packageType(file: string): string | undefined {
    const folder = dirname(resolve(file));
    const manifest = join(folder, "package.json");
    if (!existsSync(manifest)) return folder === dirname(folder) ? undefined : this.packageType(folder);
    return attempt(() => JSON.parse(readFileSync(manifest, "utf8").trimStart()).type);
  }

  /** The file that a relative import names, if it can be found and parsed. */
  imported(specifier: string, importer: string): BabelFile | undefined {
    if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
    const path = resolve(dirname(importer), specifier);
    const stems = [path.replace(/\.[cm]?jsx?$/, ""), join(path, "index")];
    const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
    const file = candidates.find((candidate) => attempt(() => statSync(candidate).isFile()));
    if (file && !this.modules.has(file)) this.modules.set(file, parsed(file));
    return file ? this.modules.get(file) : undefined;
  }
}

function parsed(filename: string): BabelFile | undefined {
  for (const topicToken of TOPIC_TOKENS) {
    const file = attempt(() => {
      const code = readFileSync(filename, "utf8");
      const ast = read(code, { filename, topicToken, isJudge: true })!;
      if (makeVisible(ast).blocks) lowerBlocks(ast.program, withDefaults({}));
      return babelFile(ast, code, filename);
    });
    if (file) return file;
  }
  return undefined;
}

/** These files only help to write plainer code, so one that cannot be read is no fault. */
function attempt<Value>(find: () => Value): Value | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}
