// What the patched `tsc` calls. Volar fixes the names of the exports.
import { OPTION_NAMES } from "@pipe-adverbs/parser/meaning";
import { readSettings, SETTINGS_ERROR } from "@pipe-adverbs/typescript-common/settings";
import type { Language } from "@volar/language-core";
import * as volar from "@volar/typescript/lib/node/proxyCreateProgram";
import type ts from "typescript";
import { createError } from "./in-file";
import { Emitter } from "./emit";
import type { TscProgram, Tsc } from "./internals";
import { createLanguagePlugin } from "./language";
import { keepOwnMethods, patchProgram, refuseToEmit, type OwnMethods } from "./patches";

const volarProxies = new WeakMap<object, typeof ts.createProgram>();

export function proxyCreateProgram(
  tsc: Tsc,
  createProgram: (options: ts.CreateProgramOptions) => ts.Program,
): (options: ts.CreateProgramOptions) => ts.Program {
  const languages = new WeakMap<ts.CompilerOptions, Language<string>>();
  let own: OwnMethods;
  const createAndRemember = (options: ts.CreateProgramOptions): ts.Program => {
    const program = createProgram(options);
    own = keepOwnMethods(program as TscProgram);
    return program;
  };
  const volarProxy = volar.proxyCreateProgram(
    tsc,
    createAndRemember as typeof ts.createProgram,
    (_, { options }) => ({
      languagePlugins: [createLanguagePlugin(() => readSettings(options))],
      setup: (language) => languages.set(options, language),
    }),
  );
  const proxy = (options: ts.CreateProgramOptions): ts.Program => {
    const program = volarProxy(options) as TscProgram;
    const language = languages.get(options.options)!;
    patchProgram(program, own, language, new Emitter(tsc, program, options.host!, language, createProgram));
    const { problem } = readSettings(options.options);
    if (problem) refuseToEmit(program, createError(SETTINGS_ERROR, problem));
    return program;
  };
  volarProxies.set(proxy, volarProxy);
  return proxy;
}

export function releaseRemovedProjects(proxy: object, isActive: (configPath: string) => boolean): void {
  volar.releaseRemovedProjects(volarProxies.get(proxy)!, isActive);
}

/** Goes into .tsbuildinfo, so that results from `tsc` or from other settings are not reused. */
export function getLanguagePluginsVersion(_: typeof ts, options: ts.CompilerOptions): string {
  const settings = readSettings(options);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- outside `rootDir`
  const { version } = require("../package.json");
  return ["pipe-adverbs", version, ...OPTION_NAMES.map((name) => settings[name])].join(".");
}
