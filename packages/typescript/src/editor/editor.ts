import type { TypedText } from "@pipe-adverbs/typed-text";
import type { Language } from "@volar/language-core";
import type ts from "typescript";
import type { ProjectSettings } from "@pipe-adverbs/typescript-common/settings";

/** One project of a tsserver. */
export interface Editor {
  typescript: typeof ts;
  project: ts.server.Project;
  /** TypeScript's own service, whose positions are in the typed text. */
  unmapped: ts.LanguageService;
  /** Volar's service, whose positions are in the source. */
  mapped: ts.LanguageService;
  language(): Language<string>;
  /** Gives `undefined` for a file that TypeScript reads as it is. */
  typedTextOf(fileName: string): TypedText | undefined;
  settings(fileName: string): ProjectSettings;
}

export type Requests = Partial<ts.LanguageService>;

/** The text that the user sees. */
export function sourceText({ project }: Editor, fileName: string): string {
  const snapshot = project.getScriptInfo(fileName)?.getSnapshot();
  return snapshot?.getText(0, snapshot.getLength()) ?? "";
}
