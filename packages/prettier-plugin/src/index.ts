import "./prettier";
import { TOPIC_TOKENS } from "@pipe-adverbs/parser";
import type { Plugin } from "prettier";
import { componentParsers } from "./components";
import { scriptParsers } from "./parsers";
import { printer } from "./printer";

const plugin: Plugin = {
  parsers: { ...scriptParsers, ...componentParsers },
  printers: { estree: printer },
  options: {
    pipeTopicToken: {
      category: "JavaScript",
      type: "choice",
      default: "%",
      description: "The token that stands for the topic in a pipeline.",
      choices: TOPIC_TOKENS.map((value) => ({ value, description: `input |> f(${value})` })),
    },
  },
};

export = plugin;
