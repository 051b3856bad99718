// The texts of the files that ts-jest's language service reads.
import { mayHoldPipes, type Settings } from "@pipe-adverbs/parser/meaning";
import type { TypedText } from "@pipe-adverbs/typed-text";
import { mayNeedTypedText } from "@pipe-adverbs/typed-text/inputs";
import { normalize } from "node:path";
import type ts from "typescript";
import * as lazy from "../lazy";

export interface Texts {
  source: string;
  /** The compiled text. */
  code: string;
}

/** By file, what ts-jest was given last. */
export type HandedOver = Map<string, Texts>;

export interface Script {
  source: string;
  /** It is missing if TypeScript can read the source. */
  typed: TypedText | undefined;
  version: number;
}

export class Scripts {
  private readonly known = new Map<string, Script>();
  /** Whether any file so far has had pipes. */
  havePipes = false;

  constructor(
    private readonly host: ts.LanguageServiceHost,
    private readonly handedOver: HandedOver,
    private readonly settings: Settings,
  ) {}

  get(name: string): Script | undefined {
    const fileName = normalize(name);
    const snapshot = this.host.getScriptSnapshot(fileName);
    if (!snapshot) return undefined;
    // The host has what it was given for some files, and what it has read by itself for the rest.
    const text = snapshot.getText(0, snapshot.getLength());
    const handed = this.handedOver.get(fileName);
    const source = handed?.code === text ? handed.source : text;
    const last = this.known.get(fileName);
    if (last?.source === source) return last;

    const script = { source, typed: this.typedText(fileName, source), version: (last?.version ?? 0) + 1 };
    this.known.set(fileName, script);
    this.havePipes ||= script.typed !== undefined;
    return script;
  }

  /** The text that may run. A file that names `Adverb` only as a type has typed text, but needs no compiling. */
  runnableText(fileName: string, { source }: Script): string {
    return this.handedOver.get(normalize(fileName))?.code ?? source;
  }

  private typedText(fileName: string, source: string): TypedText | undefined {
    if (!mayHoldPipes(fileName) || !mayNeedTypedText(source)) return undefined;
    const { topicToken, runtimeModule } = this.settings;
    const { experimentalDecorators } = this.host.getCompilationSettings();
    return lazy
      .typedText()
      .typedText(fileName, source, { topicToken, runtimeModule, experimentalDecorators });
  }
}
