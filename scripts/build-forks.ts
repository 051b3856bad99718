// Copies the pinned @babel/parser 7 and 8 into the parser package, with their internals exposed.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { METHODS, TOKENS, type Fork } from "../packages/parser/src/internals";
import { writeIfChanged } from "./write-if-changed";

const PACKAGE = resolve("packages/parser");
const SOURCES = { 7: "@babel/parser", 8: "babel-parser-8" };
const requireFromParser = createRequire(join(PACKAGE, "package.json"));

const EXPOSE_INTERNALS = `
module.exports = {
  parse, parseExpression, tt, tokenIsIdentifier, ParseErrorEnum, Parser, ExpressionScope,
  wrapParserClass(wrap) {
    const getStockClass = getParserClass;
    getParserClass = (plugins) => wrap(getStockClass(plugins));
  },
};
`;

function assertInternals(fork: Fork, source: string): void {
  const missing = [
    ...METHODS.filter((name) => typeof fork.Parser.prototype[name] !== "function"),
    ...TOKENS.filter((name) => typeof fork.tt[name] !== "number").map((name) => `tt.${name}`),
  ];
  // A method that is never called would let an override go unnoticed, so ask for a parse too.
  let wrapped = false;
  fork.wrapParserClass((stock) => ((wrapped = true), stock));
  fork.parse("", { plugins: [] });
  if (!wrapped) missing.push("getParserClass");
  if (missing.length > 0) {
    throw new Error(`${source} no longer has ${missing.join(", ")}. Update packages/parser/src to match.`);
  }
}

export function buildForks(): void {
  for (const [major, source] of Object.entries(SOURCES)) {
    const folder = dirname(requireFromParser.resolve(`${source}/package.json`));
    const stock = readFileSync(join(folder, "lib/index.js"), "utf8");
    const commonJs = stock.replace(/^export \{.*\};$/m, "").replace(/^\/\/# sourceMappingURL=.*$/m, "");
    const notice = `/*! Derived from @babel/parser ${major}. See BABEL-LICENSE. */\n"use strict";\n`;
    const target = join(PACKAGE, `dist/fork-${major}.js`);
    writeIfChanged(target, notice + commonJs + EXPOSE_INTERNALS);
    writeIfChanged(join(PACKAGE, "dist/BABEL-LICENSE"), readFileSync(join(folder, "LICENSE"), "utf8"));
    assertInternals(requireFromParser(target), source);
  }
}
