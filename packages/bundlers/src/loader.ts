// A loader for webpack, Rspack and Turbopack. It must be the first to see a file.
import { formatOfFile, type ModuleFormat } from "@pipe-adverbs/parser/meaning";
import { refuseLostSettings } from "./next";
import { compileSource, type Options } from "./source";

interface LoaderContext {
  resourcePath: string;
  /** Turbopack does not set this. */
  _module?: { type?: string };
  /** Only Next sets this. */
  currentTraceSpan?: unknown;
  loaders?: { path: string }[];
  loaderIndex: number;
  getOptions(): Options;
  callback(error: null, content: string | Buffer, map?: object): void;
}

/** These take a file as text or copy it, as an asset module does. */
const ASSET_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/;

const FORMATS: Record<string, ModuleFormat> = {
  "javascript/esm": "module",
  "javascript/dynamic": "commonjs",
};

function loader(this: LoaderContext, bytes: Buffer, map?: object): void {
  const type = this._module?.type;
  const nextLoader = this.loaders?.[this.loaderIndex - 1]?.path ?? "";
  if (type?.startsWith("asset") || ASSET_LOADER.test(nextLoader)) return this.callback(null, bytes, map);

  const source = bytes.toString().replace(/^\uFEFF/, "");
  const formatOf = type ? () => FORMATS[type] : formatOfFile;
  const compiled = compileSource(source, this.resourcePath, this.getOptions(), formatOf);
  if (compiled && this.currentTraceSpan) refuseLostSettings(source, this.resourcePath);
  this.callback(null, compiled?.code ?? bytes, compiled?.map ?? map);
}

// `raw` asks for bytes, not text. A file such as a video can end in ".ts", and decoding it would corrupt it.
// It stays out of the types, which would otherwise promise a named export.
Object.assign(loader, { raw: true });

export = loader;
