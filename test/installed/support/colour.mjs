// Prints the tokens that Shiki makes of each sample in samples.json, without our grammar and with it.
import { readFileSync } from "node:fs";
import { createHighlighter, createJavaScriptRegexEngine } from "shiki";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const langs = ["javascript", "jsx", "typescript", "tsx"];
const engine = () => (process.argv[2] === "JavaScript" ? { engine: createJavaScriptRegexEngine() } : {});
const before = await createHighlighter({ ...engine(), langs, themes: [] });
const after = await createHighlighter({
  ...engine(),
  langs: [...langs, read("pipes.tmLanguage.json")],
  themes: [],
});

function tokens(highlighter, { code, lang }) {
  let state = null;
  return code.split("\n").flatMap((line) => {
    const result = highlighter.getLanguage(lang).tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map((token) => [
      line.slice(token.startIndex, token.endIndex),
      token.scopes.join(" "),
    ]);
  });
}

const samples = read("samples.json");
console.log(
  JSON.stringify(samples.map((each) => ({ before: tokens(before, each), after: tokens(after, each) }))),
);
