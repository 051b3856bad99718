// Finds the makers of declarations in webpack and Rspack, where each is a loader.
import type { Options } from "../source";
import { UNPLUGIN_DTS } from "./plugins";
import { refuseWrongDeclarations } from "./refuse";

export interface Compilation {
  options: { mode?: string };
  modules: Iterable<object>;
  getAssets(): readonly { name: string; info: { sourceFilename?: string } }[];
}

interface Module {
  /** The loaders and the file, joined by "!". */
  request?: string;
  resource?: string;
  /** The parts of a module into which the bundler has joined several. */
  modules?: Module[];
}

/** Call this when the assets are made, and before they are written. */
export function checkCompilation(compilation: Compilation, options: Options): void {
  const modules = ([...compilation.modules] as Module[]).flatMap((module) => module.modules ?? module);
  const filesThrough = (loader: RegExp) =>
    modules.flatMap(({ request = "", resource }) =>
      resource && loader.test(request) ? [resource.replace(/\?.*/, "")] : [],
    );

  // An asset that has a source file was only copied.
  if (compilation.getAssets().some(({ name, info }) => /\.d\.[cm]?ts$/.test(name) && !info.sourceFilename)) {
    const entries = filesThrough(/[\\/]ts-loader[\\/]/);
    refuseWrongDeclarations(
      { name: "ts-loader", entries, bundles: false, reading: () => "compiled" },
      options,
    );
  }
  // unplugin-dts does nothing in development.
  if (compilation.options.mode !== "development")
    refuseWrongDeclarations({ ...UNPLUGIN_DTS, entries: filesThrough(/\?\?unplugin-dts!/) }, options);
}
