// A loader for webpack, Rspack and Turbopack. It must be the first to see a file.
import { compileComponent } from "./component";
import { COMPONENT, INSTALLED } from "./files";
import { compileScript, type Options } from "./script";

interface LoaderContext {
  resourcePath: string;
  _module?: { type?: string };
  getOptions(): Options;
  callback(error: null, code: string, map?: object): void;
}

function loader(this: LoaderContext, source: string, map?: object): void {
  const file = this.resourcePath;
  const compile = COMPONENT.test(file) ? compileComponent : compileScript;
  // An asset is imported as text, or copied.
  const isLeftAlone = INSTALLED.test(file) || this._module?.type?.startsWith("asset");
  const compiled = isLeftAlone ? undefined : compile(source, file, this.getOptions());
  this.callback(null, compiled?.code ?? source, compiled?.map ?? map);
}

export = loader;
