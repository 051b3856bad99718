// The hooks that hand a file to the forked parser.
import type { ParserOptions, types as t } from "@babel/core";
import { isContextBlock, mayContainPipes, parse, type TopicToken } from "@pipe-adverbs/parser";
import { mayContainBlocks } from "@pipe-adverbs/parser/internal";
import type { SyntaxOptions } from "./options";
import { makePrintable } from "./printable";

type Parse = (code: string, options: ParserOptions) => t.File;
type Override = (code: string, options: ParserOptions, hostParse: Parse) => t.File | undefined;

export interface ParsingHooks {
  manipulateOptions(options: { plugins: { parserOverride?: object }[] }, parserOptions: ParserOptions): void;
  parserOverride: Override;
}

/** Marks our overrides, and keys what they share for one file. A config may list several. */
const OURS = Symbol.for("pipe-adverbs.parsing");

interface Shared {
  topicToken?: TopicToken;
  /** Babel throws when two overrides answer, so only this one does. */
  answering: Override;
  hasRival: boolean;
}

const sharedIn = (options: ParserOptions): { [OURS]?: Shared } => options as object;

export function topicTokenIn(options: ParserOptions): TopicToken {
  return sharedIn(options)[OURS]?.topicToken ?? "%";
}

export function parsingHooks(babelVersion: string, { topicToken }: SyntaxOptions): ParsingHooks {
  const babelMajor = babelVersion.startsWith("7.") ? 7 : 8;

  const parserOverride: Override = (code, options, hostParse) => {
    if (!mayContainPipes(code)) return undefined;
    const shared = sharedIn(options)[OURS]!;
    if (shared.answering !== parserOverride) return undefined;
    const topic = topicTokenIn(options);
    checkPipelinePlugins(options, topic);
    if (shared.hasRival && !code.includes("|@") && !mayContainBlocks(code)) return undefined;

    let file: t.File;
    try {
      file = parse(code, { ...options, topicToken: topic, babelMajor });
    } catch (error) {
      // The `|>` may be in a string, in a file with syntax that only the host's parser knows.
      if (pipelinePlugins(options).length === 0 && parses(hostParse, code, options)) return undefined;
      throw error;
    }
    // Several options move the first offset away from 0.
    const offset = file.start!;
    const textAt = (start: number, end: number): string => code.slice(start - offset, end - offset);
    const hasOurSyntax = makePrintable(file, {
      topic,
      operatorOf: (step) => textAt(...step.operatorRange),
      headOf: (node) =>
        isContextBlock(node) ? textAt(node.start!, node.body.start!) : textAt(...node.operatorRange),
    });
    return hasOurSyntax ? file : undefined;
  };

  return {
    parserOverride: Object.assign(parserOverride, { [OURS]: true }),
    manipulateOptions({ plugins }, options) {
      const hasRival = plugins.some((plugin) => plugin.parserOverride && !(OURS in plugin.parserOverride));
      const shared = (sharedIn(options)[OURS] ??= { answering: parserOverride, hasRival });
      if (topicToken && shared.topicToken && topicToken !== shared.topicToken) {
        throw new Error(
          `pipe-adverbs is listed with two values of topicToken, "${shared.topicToken}" and "${topicToken}". Choose one.`,
        );
      }
      shared.topicToken ??= topicToken;
      // The other override gets files with plain pipes alone, and must be able to read them.
      if (hasRival)
        options.plugins!.push(["pipelineOperator", { proposal: "hack", topicToken: topicTokenIn(options) }]);
    },
  };
}

function parses(hostParse: Parse, code: string, options: ParserOptions): boolean {
  try {
    return Boolean(hostParse(code, options));
  } catch {
    return false;
  }
}

function pipelinePlugins({ plugins }: ParserOptions): { proposal?: string; topicToken?: string }[] {
  return (plugins ?? []).flatMap((plugin) => (plugin[0] === "pipelineOperator" ? [plugin[1] as object] : []));
}

function checkPipelinePlugins(options: ParserOptions, topic: TopicToken): void {
  for (const { proposal, topicToken } of pipelinePlugins(options)) {
    if (proposal !== "hack") {
      const name = proposal === "fsharp" ? '"fsharp" (F#)' : `"${proposal}"`;
      throw new Error(
        `Babel's pipeline-operator plugin is set to the ${name} proposal, but pipe-adverbs reads |> as a Hack pipe. Remove that plugin, or set its proposal to "hack".`,
      );
    }
    if (topicToken !== topic) {
      throw new Error(
        `The topicToken of Babel's pipeline-operator plugin, "${topicToken}", conflicts with that of pipe-adverbs, "${topic}". Remove that plugin, or give both the same topicToken.`,
      );
    }
  }
}
