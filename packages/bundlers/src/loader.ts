// A loader for webpack, Rspack and Turbopack. It must be the first to see a file.
import { refuseLostSettings } from "./next";
import { compileSource, type Options } from "./source";

interface LoaderContext {
  resourcePath: string;
  _module?: { type?: string };
  /** Only Next sets this. */
  currentTraceSpan?: unknown;
  getOptions(): Options;
  callback(error: null, code: string, map?: object): void;
}

function loader(this: LoaderContext, source: string, map?: object): void {
  // An asset is imported as text, or copied.
  const isAsset = this._module?.type?.startsWith("asset");
  const compiled = isAsset ? undefined : compileSource(source, this.resourcePath, this.getOptions());
  if (compiled && this.currentTraceSpan) refuseLostSettings(source, this.resourcePath);
  this.callback(null, compiled?.code ?? source, compiled?.map ?? map);
}

export = loader;
