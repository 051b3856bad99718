// Reads the language's cases from test/conformance. The format is in that folder's README.
const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");

const FOLDER = join(__dirname, "../conformance");

function readFile(file) {
  const sections = readFileSync(join(FOLDER, file), "utf8").split(/^=== /m).slice(1);
  return sections.map((section) => {
    const [, title, tagList = "", source] = /^(.*?)(?: \[([^\]\n]*)\])?\n([^]*)$/.exec(section);
    const tags = new Set(tagList.split(", "));
    return {
      name: `${file}: ${title}`,
      source,
      errorLine: Number(/error line (\d+)/.exec(tagList)?.[1]) || undefined,
      ts: tags.has("ts"),
      jsx: tags.has("jsx"),
      decorators: tags.has("decorators"),
      native: tags.has("native"),
      filename: `case.${tags.has("ts") ? "ts" : "js"}${tags.has("jsx") ? "x" : ""}`,
    };
  });
}

const cases = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".txt"))
  .sort()
  .flatMap(readFile);

module.exports = { cases, validCases: cases.filter(({ errorLine }) => !errorLine) };
