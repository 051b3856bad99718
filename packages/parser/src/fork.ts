import { withContexts } from "./blocks/contexts";
import { withStars } from "./blocks/stars";
import { createErrors } from "./errors";
import type { Fork, ParserClass } from "./internals";
import { withSteps } from "./steps";

export type BabelMajor = 7 | 8;

/* eslint-disable @typescript-eslint/no-require-imports -- A bundler can follow these, and they are lazy. */
const LOADERS: Record<BabelMajor, () => Fork> = {
  7: () => require("./fork-7.js"),
  8: () => require("./fork-8.js"),
};
/* eslint-enable @typescript-eslint/no-require-imports */

const forks: Partial<Record<BabelMajor, Fork>> = {};

/** Each fork is half a megabyte, so it loads on first use. */
export function loadFork(major: BabelMajor): Fork {
  return (forks[major] ??= addGrammar(LOADERS[major]()));
}

function addGrammar(fork: Fork): Fork {
  const errors = createErrors(fork);
  const classes = new Map<ParserClass, ParserClass>();
  fork.wrapParserClass((stock) => {
    if (!classes.has(stock)) {
      classes.set(stock, withStars(withContexts(withSteps(stock, fork, errors), fork, errors), fork, errors));
    }
    return classes.get(stock)!;
  });
  return fork;
}
