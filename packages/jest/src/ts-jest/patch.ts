// Every use of ts-jest's internals. The tests of "ts-jest" in test/installed/jest.test.js guard them.
import type { Settings } from "@pipe-adverbs/parser/meaning";
import type ts from "typescript";
import type { Transformer, TransformOptions } from "../protocol";
import { Scripts, type HandedOver, type Texts } from "./scripts";
import { createService } from "./service";

interface ConfigSet {
  compilerModule: typeof ts;
  parsedTsConfig: ts.ParsedCommandLine;
}

interface TsJest extends Transformer {
  _configsFor(options: TransformOptions): ConfigSet;
  _createCompiler(configSet: ConfigSet, ...rest: unknown[]): void;
}

const ES2015: ts.ScriptTarget.ES2015 = 2;

/** ts-jest keeps one compiler for each project, which outlives the transformer that created it. */
const handedOver = new WeakMap<ConfigSet, HandedOver>();

/** It holds for a subclass too, such as that of jest-preset-angular. */
const isTsJest = (next: Transformer): next is TsJest => "_createCompiler" in next && "_configsFor" in next;

/** Without `isolatedModules`, ts-jest reads files by itself, into a language service. This gives it ours. */
export function teachPipesTo(next: Transformer, settings: Settings): void {
  if (!isTsJest(next)) return;
  const { _createCompiler } = next;
  next._createCompiler = (configSet, ...rest) => {
    const typescript = configSet.compilerModule;
    const texts: HandedOver = new Map();
    handedOver.set(configSet, texts);
    const createLanguageService = (host: ts.LanguageServiceHost, registry?: ts.DocumentRegistry) =>
      createService(typescript, host, registry, new Scripts(host, texts, settings));
    configSet.compilerModule = { ...typescript, createLanguageService };
    _createCompiler.call(next, configSet, ...rest);
  };
}

/** Tells that service what `next` is about to get, and from which source. */
export function handOver(next: Transformer, options: TransformOptions, filename: string, texts: Texts): void {
  if (isTsJest(next)) handedOver.get(next._configsFor(options))?.set(filename, texts);
}

/** Whether `next` writes a `for…of` loop that is wrong for any other iterable. */
export function loopsOnlyOverArrays(next: Transformer, options: TransformOptions): boolean {
  if (!isTsJest(next)) return false;
  const { target = ES2015, downlevelIteration } = next._configsFor(options).parsedTsConfig.options;
  return target < ES2015 && !downlevelIteration;
}
