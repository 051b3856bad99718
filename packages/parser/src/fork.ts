import { createRequire } from "node:module";
import { createErrors } from "./errors";
import type { Fork, ParserClass } from "./internals";
import { withSteps } from "./steps";

export type BabelMajor = 7 | 8;

const forks: Partial<Record<BabelMajor, Fork>> = {};

/** Each fork is half a megabyte, so it loads on first use. */
export function loadFork(major: BabelMajor): Fork {
  return (forks[major] ??= addGrammar(createRequire(__filename)(`./fork-${major}.js`)));
}

function addGrammar(fork: Fork): Fork {
  const errors = createErrors(fork);
  const classes = new Map<ParserClass, ParserClass>();
  fork.wrapParserClass((stock) => {
    if (!classes.has(stock)) classes.set(stock, withSteps(stock, fork, errors));
    return classes.get(stock)!;
  });
  return fork;
}
