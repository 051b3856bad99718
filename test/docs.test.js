// Tests the manual's samples and links. The recipe for each tool runs in that tool's own tests.
const { existsSync, readFileSync, readdirSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { parse } = require("pipe-adverbs/parser");
const { codeBlocks, filesIn } = require("./support/docs");
const { ROOT, linkedProject } = require("./support/project");

const read = (page) => readFileSync(join(ROOT, page), "utf8");

describe("samples", () => {
  const samplesIn = (page) =>
    codeBlocks(page)
      .filter(({ language }) => language === "js" || language === "ts")
      .map((block, index) => ({ ...block, name: `${page}, sample ${index + 1}` }));

  const [shared, ...recipes] = samplesIn("docs/recipes.md");
  const grammar = samplesIn("docs/combinators.md").map(({ code }) => code);
  const samples = [
    ...[
      "README.md",
      "docs/language.md",
      "docs/adverbs.md",
      "docs/context-blocks.md",
      "docs/libraries.md",
    ].flatMap(samplesIn),
    ...recipes
      // Node 20 has no Map.groupBy, so test/installed/recipes.test.js runs that recipe on a later Node.
      .filter(({ code }) => !code.includes("Map.groupBy"))
      .map((recipe) => ({ ...recipe, code: shared.code + recipe.code })),
    { name: "docs/combinators.md, as one file", language: "ts", code: grammar.join("\n") },
  ].map((sample, index) => ({ ...sample, file: `${index}.m${sample.language}` }));

  // Each sample is a module of its own, but all run in one process, which is slow to start.
  const RUN_ALL = `
    import { format } from "node:util";
    const printed = {};
    for (const file of process.argv.slice(2)) {
      printed[file] = [];
      console.log = (...values) => printed[file].push(format(...values));
      await import("./" + file).catch(console.log);
    }
    process.stdout.write(JSON.stringify(printed));`;

  let printed;
  beforeAll(() => {
    const files = Object.fromEntries(samples.map(({ file, code }) => [file, code]));
    const project = linkedProject({ ...filesIn("docs/recipes.md"), ...files, "all.mjs": RUN_ALL });
    const result = project.run("node", [
      "--import",
      "pipe-adverbs/register",
      "all.mjs",
      ...Object.keys(files),
    ]);
    project.remove();
    if (result.status !== 0) throw new Error(result.output);
    printed = JSON.parse(result.stdout);
  });

  test.each(samples)("$name prints what its comments say", ({ code, file }) => {
    const expected = [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line);
    expect(expected).not.toEqual([]);
    expect(printed[file]).toEqual(expected);
  });
});

describe("the table of errors in docs/parser.md", () => {
  const rows = [...read("docs/parser.md").matchAll(/^\| `(\w+)` +\| `(.*)` +\| (yes|no) +\|$/gm)];

  test.each(rows.map((row) => row.slice(1)))(
    "%s is the error of its example",
    (reasonCode, cell, recovers) => {
      const parseWith = (options) => parse(cell.replaceAll("\\|", "|"), { sourceType: "module", ...options });
      const error = expect.objectContaining({ reasonCode, syntaxPlugin: "pipelineOperator" });
      expect(parseWith).toThrow(error);
      if (recovers === "yes") expect(parseWith({ errorRecovery: true }).errors).toContainEqual(error);
      else expect(() => parseWith({ errorRecovery: true })).toThrow(error);
    },
  );
});

describe("links", () => {
  /** The Markdown files in and below a folder, apart from installed, built and hidden ones. */
  const pagesIn = (folder) =>
    readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
      if (/^(\.|node_modules$|dist$)/.test(entry.name)) return [];
      const path = join(folder, entry.name);
      return entry.isDirectory() ? pagesIn(path) : path.endsWith(".md") ? [path] : [];
    });

  const withoutFences = (page) => read(page).replace(/^ *```[^]*?^ *```$/gm, "");

  /** The anchors that GitHub makes from a page's headings. */
  const anchorsIn = (page) =>
    [...withoutFences(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  test.each(pagesIn("."))("each relative link in %s leads to a file, and to its heading", (page) => {
    const prose = withoutFences(page).replace(/`[^`\n]*`/g, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
