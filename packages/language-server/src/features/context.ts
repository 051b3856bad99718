import type { ProjectSettings } from "@pipe-adverbs/typescript-common/settings";
import type { PipedScript, Script } from "../script";

/** What a feature has for one request. The scripts stay as they were when the request came. */
export interface Context {
  scriptAt(uri: string): Script | undefined;
  /** Gives `undefined` for a file that TypeScript reads as it is. */
  pipedAt(uri: string): PipedScript | undefined;
  settingsOf(script: Script): Promise<ProjectSettings>;
  /** Asks TypeScript, whose positions are in the typed text. Throws if a file has changed since the request came. */
  ask<Answer>(method: string, params: object): Promise<Answer>;
  /** Asks TypeScript what the editor asked, with these parameters replaced. */
  forward<Answer>(changes?: object): Promise<Answer>;
  /** The same, while TypeScript reads `text` in place of the script. */
  forwardWithText<Answer>(script: Script, text: string, changes?: object): Promise<Answer>;
}

/** The answers to the editor's requests, by method. */
export type Features = Record<string, (params: never, context: Context) => Promise<unknown>>;
