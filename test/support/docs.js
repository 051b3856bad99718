const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("./project");

/** The fenced code blocks of a Markdown page. A fence such as "```json title=a.json" names its file. */
function codeBlocks(page) {
  const fences = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm);
  return [...fences].map(([, language, info, code]) => ({
    language,
    title: /title=(\S+)/.exec(info)?.[1],
    code,
  }));
}

/** The blocks of a page that name a file, ready for `project.write`. */
function filesIn(page) {
  return Object.fromEntries(codeBlocks(page).flatMap(({ title, code }) => (title ? [[title, code]] : [])));
}

module.exports = { codeBlocks, filesIn };
