// One version of a file, as the user sees it and as TypeScript does.
import * as disk from "@pipe-adverbs/disk/files";
import {
  isJsxFile,
  isScriptFile,
  isTypeScriptFile,
  mayHoldPipes,
  nameWithDialect,
} from "@pipe-adverbs/parser/meaning";
import { typedText, type TypedText } from "@pipe-adverbs/typed-text";
import type { ProjectSettings } from "@pipe-adverbs/typescript-common/settings";
import { Lines } from "./lines";
import { fileNameOf, pathOf } from "./uris";

export interface Draft {
  uri: string;
  text: string;
  /** Set while the editor has the file open. */
  opened?: { languageId: string; version: number };
}

export interface Script extends Draft {
  fileName: string;
  /** Set once the file has had pipes. */
  settings?: ProjectSettings;
  /** Missing if TypeScript reads the file as it is. */
  typed?: TypedText;
  source: Lines;
  /** What TypeScript reads. */
  checked: Lines;
}

export interface PipedScript extends Script {
  typed: TypedText;
}

/** Enough to tell whether a file has pipes, since one with another topic token is ours too. */
export const DEFAULT_SETTINGS: ProjectSettings = { topicToken: "%", experimentalDecorators: undefined };

export function createScript({ uri, text, opened }: Draft, settings?: ProjectSettings): Script {
  const fileName = nameWithDialect(fileNameOf(uri), opened?.languageId);
  const typed = mayHoldPipes(fileName) ? typedText(fileName, text, settings ?? DEFAULT_SETTINGS) : undefined;
  const source = new Lines(text);
  return {
    uri,
    text,
    opened,
    fileName,
    settings,
    typed,
    source,
    checked: typed ? new Lines(typed.text) : source,
  };
}

export function languageOf({ fileName, opened }: Script): string {
  if (!isScriptFile(fileName)) return opened?.languageId ?? "";
  return (isTypeScriptFile(fileName) ? "typescript" : "javascript") + (isJsxFile(fileName) ? "react" : "");
}

/** The text on disk as an editor shows it, which is without a byte order mark. */
export function readText(uri: string): string | undefined {
  try {
    return disk.readText(pathOf(uri)!);
  } catch {
    return undefined;
  }
}
