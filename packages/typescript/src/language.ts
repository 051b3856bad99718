// Hands the lowering to Volar, which swaps it in for the source and maps the editor's requests.
import type { CodeMapping, Language, LanguagePlugin, VirtualCode } from "@volar/language-core";
import type {} from "@volar/typescript";
import type ts from "typescript";
import { lower, type Lowered, type LowerOptions } from "./lowering/lower";

interface PipeCode extends VirtualCode {
  lowered?: Lowered;
  extension: string;
}

/** `ts.ScriptKind`, which the `tsc` bundle does not keep. */
const SCRIPT_KINDS: Record<string, ts.ScriptKind> = { js: 1, jsx: 2, ts: 3, tsx: 4 };

const SOURCE_EXTENSION = /\.[cm]?[jt]sx?$/;
const DECLARATION_EXTENSION = /\.d(\.[^./]+)?\.[cm]?ts$/;

export function createLanguagePlugin(
  getOptions: (fileName: string) => LowerOptions,
): LanguagePlugin<string, PipeCode> {
  return {
    getLanguageId: () => undefined,
    // Volar asks once whether a file is ours, so one without pipes needs an answer too: it may gain some.
    createVirtualCode(fileName, languageId, snapshot) {
      const extension = SOURCE_EXTENSION.exec(fileName)?.[0];
      if (!extension || DECLARATION_EXTENSION.test(fileName)) return undefined;
      const lowered = lower(fileName, snapshot.getText(0, snapshot.getLength()), getOptions(fileName));
      const { text = "", mappings = [] } = lowered?.output ?? {};
      return {
        id: "root",
        languageId,
        extension,
        lowered,
        mappings: [...mappings, topOfFile(snapshot.getLength())],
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
        const { lowered, extension } = code as PipeCode;
        return lowered && { code, extension, scriptKind: SCRIPT_KINDS[extension.replace(/^\.[cm]?/, "")] };
      },
    },
  };
}

/** A file's first import is added at the very top, in the blank text that Volar puts before the code. */
function topOfFile(blankLength: number): CodeMapping {
  const data = { completion: true, verification: true };
  return { sourceOffsets: [0], generatedOffsets: [-blankLength], lengths: [0], data };
}

export function loweredFile(language: Language<string>, fileName: string): Lowered | undefined {
  return (language.scripts.get(fileName)?.generated?.root as PipeCode | undefined)?.lowered;
}
