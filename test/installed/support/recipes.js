// Reads the recipes of the manual, for the tests that follow them.
const { codeBlocks, filesIn } = require("../../support/docs");

/** The samples of a page whose titles start with that folder, by their names in it. */
function recipeIn(page, folder) {
  const files = Object.entries(filesIn(page)).filter(([name]) => name.startsWith(`${folder}/`));
  return Object.fromEntries(files.map(([name, text]) => [name.slice(folder.length + 1), text]));
}

/** Runs the page's line of shell that mentions `words`. The project's own tools are found without `npx`. */
function runLine(app, page, words, env) {
  const line = codeBlocks(page)
    .flatMap(({ language, code }) => (language === "sh" ? code.split("\n") : []))
    .find((line) => line.includes(words));
  return app.run("sh", ["-c", line.replace(/^npx /, "")], env);
}

module.exports = { recipeIn, runLine };
