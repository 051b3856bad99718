// typescript-eslint builds and updates its programs as ever, but reads each file's typed text.
import type { TopicToken } from "@pipe-adverbs/parser";
import { typedText, type TypedText } from "@pipe-adverbs/typescript/typed-text";
import type ts from "typescript";
import { hasTypeScriptParser, loadTypeScript, parseWithHost, type Options, type Parsed } from "../host";

const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** The project service keeps the `readFile` that it first saw, so that cannot hold the token itself. */
let topicToken: TopicToken = "%";

const linted = new Set<string>();

export function wantsTypes({ project, projectService, programs }: Options): boolean {
  return hasTypeScriptParser && Boolean(project || projectService) && !programs;
}

/** The host's parse of the typed text, or of the source itself where that needs none. */
export function parseInProject(source: string, options: Options): { parsed: Parsed; typed?: TypedText } {
  const { filePath = "" } = options;
  topicToken = options.topicToken ?? "%";
  const typed = typedText(filePath, source, { topicToken });
  const parse = (more?: Options) =>
    readingTypedText(() => parseWithHost(typed?.text ?? source, { ...options, ...more }));
  if (!typed) return { parsed: parse() };

  // What it takes for a single run sees a file only as it is on disk, and has types for it only once.
  let parsed = linted.has(filePath) ? undefined : parse();
  linted.add(filePath);
  if (!parsed || sourceFileOf(parsed)?.text !== typed.text) {
    parsed = parse({ disallowAutomaticSingleRunInference: true });
  }
  return { parsed, typed };
}

/** Parses `text` as a file with the settings of the project's own, such as `lib` and `jsx`, but no types. */
export function parseBeside(text: string, inProject: Parsed, options: Options): Parsed {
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

export function withoutTypes(options: Options): Options {
  return { ...options, project: null, projectService: false, programs: null };
}

function sourceFileOf({ ast, services }: Parsed) {
  return services?.esTreeNodeToTSNodeMap.get(ast) as
    (ts.SourceFile & { externalModuleIndicator: unknown }) | undefined;
}

/** The change lasts for one call: a compiler in the same process must never emit the typed text. */
function readingTypedText(parse: () => Parsed): Parsed {
  const { sys } = loadTypeScript();
  const { readFile } = sys;
  sys.readFile = (path, encoding) => {
    const source = readFile(path, encoding);
    return (source && SOURCE_FILE.test(path) && typedText(path, source, { topicToken })?.text) || source;
  };
  try {
    return parse();
  } finally {
    sys.readFile = readFile;
  }
}
