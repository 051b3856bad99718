// typescript-eslint builds and updates its programs as ever, but reads each file's typed text.
import { isScriptFile, mayHoldPipes } from "@pipe-adverbs/parser/meaning";
import { typedText, type TypedText, type TypedTextOptions } from "@pipe-adverbs/typed-text";
import type ts from "typescript";
import { errorAtOffset } from "../errors";
import { hasTypeScriptParser, loadTypeScript, parseWithHost, type Parsed, type ParserOptions } from "../host";

/** Those of the file being linted. The project service keeps our first `readFile`, so that cannot hold them. */
let settings: TypedTextOptions;

const linted = new Set<string>();

export function wantsTypes({ project, projectService, programs }: ParserOptions): boolean {
  return hasTypeScriptParser && Boolean(project || projectService) && !programs;
}

/** The host's parse of the typed text, or of the source itself where that needs none. */
export function parseInProject(
  source: string,
  options: ParserOptions,
): { parsed: Parsed; typed?: TypedText } {
  const { filePath = "", topicToken = "%", runtimeModule, ecmaFeatures } = options;
  settings = { topicToken, runtimeModule };
  // typescript-eslint reads the script of any Vue or Svelte component as TypeScript.
  const extension = isScriptFile(filePath) ? "" : ecmaFeatures?.jsx ? ".tsx" : ".ts";
  const typed = typedText(filePath + extension, source, settings);
  if (typed?.failure) throw errorAtOffset(typed.failure.message, source, typed.failure.start);
  const parse = (more?: ParserOptions) =>
    readingTypedText(() => parseWithHost(typed?.text ?? source, { ...options, ...more }));
  if (!typed) return { parsed: parse() };

  // In what it takes for a single run, typescript-eslint sees a file only as it is on disk, and has types
  // for it only once.
  let parsed = linted.has(filePath) ? undefined : parse();
  linted.add(filePath);
  if (!parsed || sourceFileOf(parsed)?.text !== typed.text) {
    parsed = parse({ disallowAutomaticSingleRunInference: true });
  }
  return { parsed, typed };
}

/** Parses `text` as a file with the settings of the project's own, such as `lib` and `jsx`, but no types. */
export function parseBeside(text: string, inProject: Parsed, options: ParserOptions): Parsed {
  const { fileName, languageVersion, externalModuleIndicator } = sourceFileOf(inProject)!;
  const setExternalModuleIndicator = (file: ts.SourceFile) =>
    Object.assign(file, { externalModuleIndicator: externalModuleIndicator && true });
  const file = loadTypeScript().createSourceFile(
    fileName,
    text,
    { languageVersion, setExternalModuleIndicator },
    true,
  );
  const programs = [{ ...inProject.services!.program, getSourceFile: () => file }];
  return parseWithHost(text, { ...withoutTypes(options), programs });
}

export function withoutTypes(options: ParserOptions): ParserOptions {
  return { ...options, project: null, projectService: false, programs: null };
}

function sourceFileOf({ ast, services }: Parsed) {
  return services?.esTreeNodeToTSNodeMap.get(ast) as
    (ts.SourceFile & { externalModuleIndicator: unknown }) | undefined;
}

/**
 * The one patch of TypeScript, which has no other way to be given the text of an imported file. It lasts for
 * one call, since a compiler in the same process must never emit the typed text. Guarded by "TypeScript's own
 * reading of files is left as it was" and the cases that import `./other`, in test/type-aware.matrix.test.js.
 */
function readingTypedText(parse: () => Parsed): Parsed {
  const { sys } = loadTypeScript();
  const { readFile } = sys;
  sys.readFile = (path, encoding) => {
    const source = readFile(path, encoding);
    const mayHavePipes = source && mayHoldPipes(path);
    return (mayHavePipes && typedText(path, source, settings)?.text) || source;
  };
  try {
    return parse();
  } finally {
    sys.readFile = readFile;
  }
}
