// Hands the typed text to Volar, which swaps it in for the source and maps the editor's requests.
import { isDeclarationFile, SCRIPT_EXTENSIONS } from "@pipe-adverbs/parser/meaning";
import { typedText, type Mapping, type TypedText, type TypedTextOptions } from "@pipe-adverbs/typed-text";
import type {
  CodeInformation,
  CodeMapping,
  Language,
  LanguagePlugin,
  VirtualCode,
} from "@volar/language-core";
import type {} from "@volar/typescript";
import type ts from "typescript";

interface PipeCode extends VirtualCode {
  typed?: TypedText;
  extension: string;
}

/** `ts.ScriptKind`, which the `tsc` bundle does not keep. */
const SCRIPT_KINDS: Record<string, ts.ScriptKind> = { js: 1, jsx: 2, ts: 3, tsx: 4 };

/** Formatting is off everywhere: the formatter would lay out the typed text, not the pipeline. */
const FEATURES: Record<Mapping["kind"], CodeInformation> = {
  copy: { verification: true, completion: true, semantic: true, navigation: true, structure: true },
  name: { semantic: { shouldHighlight: () => false }, navigation: { shouldRename: () => false } },
  declaration: { navigation: { shouldRename: () => false } },
};

export function createLanguagePlugin(
  getOptions: (fileName: string) => TypedTextOptions,
): LanguagePlugin<string, PipeCode> {
  return {
    getLanguageId: () => undefined,
    // Volar asks once whether a file is ours, so one without pipes needs an answer too: it may gain some.
    createVirtualCode(fileName, languageId, snapshot) {
      const extension = SCRIPT_EXTENSIONS.find((end) => fileName.endsWith(end));
      if (!extension || isDeclarationFile(fileName)) return undefined;
      const typed = typedText(fileName, snapshot.getText(0, snapshot.getLength()), getOptions(fileName));
      const { text = "", mappings = [] } = typed ?? {};
      return {
        id: "root",
        languageId,
        extension,
        typed,
        mappings: [...mappings.map(toVolar), topOfFile(snapshot.getLength())],
        snapshot: {
          getText: (start, end) => text.slice(start, end),
          getLength: () => text.length,
          getChangeRange: () => undefined,
        },
      };
    },
    typescript: {
      extraFileExtensions: [],
      // Without a service script, Volar leaves the file wholly to TypeScript.
      getServiceScript(code) {
        const { typed, extension } = code as PipeCode;
        return typed && { code, extension, scriptKind: SCRIPT_KINDS[extension.replace(/^\.[cm]?/, "")] };
      },
    },
  };
}

function toVolar({ source, typed, kind }: Mapping): CodeMapping {
  return {
    sourceOffsets: [source.start],
    lengths: [source.end - source.start],
    generatedOffsets: [typed.start],
    generatedLengths: [typed.end - typed.start],
    data: FEATURES[kind],
  };
}

/** Maps the very top of the blank text that Volar puts before the code, where a file's first import is added. */
function topOfFile(blankLength: number): CodeMapping {
  const data = { completion: true, verification: true };
  return { sourceOffsets: [0], generatedOffsets: [-blankLength], lengths: [0], data };
}

export function typedTextOf(language: Language<string>, fileName: string): TypedText | undefined {
  return (language.scripts.get(fileName)?.generated?.root as PipeCode | undefined)?.typed;
}
