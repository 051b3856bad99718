const { existsSync, readFileSync, readdirSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { format } = require("node:util");
const { run } = require("./support/compile");
const { codeBlocks, filesIn } = require("./support/docs");
const { ROOT, linkedProject } = require("./support/project");

const commentedOutput = (code) => [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line);

const samples = ["README.md", "docs/language.md", "docs/adverbs.md"].flatMap((page) =>
  codeBlocks(page)
    .filter(({ language }) => language === "js" || language === "ts")
    .map((block, index) => ({ ...block, name: `${page}, sample ${index + 1}` })),
);

test.each(samples)("$name prints what its comments say", async ({ code, language }) => {
  const printed = [];
  const console = { log: (...values) => printed.push(format(...values)) };
  await run(code, { ts: language === "ts", globals: { console } });
  expect(printed).not.toEqual([]);
  expect(printed).toEqual(commentedOutput(code));
});

test("each recipe prints what its comments say", () => {
  const blocks = codeBlocks("docs/recipes.md").filter(({ language }) => language === "js");
  const [shared, ...recipes] = blocks.map(({ code }) => code);
  const project = linkedProject({
    ...filesIn("docs/recipes.md"),
    ...Object.fromEntries(recipes.map((code, index) => [`${index}.mjs`, shared + code])),
    "all.mjs": recipes.map((_, index) => `await import("./${index}.mjs");`).join("\n"),
  });
  const { output } = project.run("node", ["--import", "pipe-adverbs/register", "all.mjs"]);
  project.remove();
  expect(output.trimEnd().split("\n")).toEqual(recipes.flatMap(commentedOutput));
});

const pages = [
  "README.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((page) => (page.endsWith(".md") ? [`docs/${page}`] : [])),
];

function anchorsIn(file) {
  const headings = [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links in %s lead somewhere", (page) => {
  const file = join(ROOT, page);
  const prose = readFileSync(file, "utf8").replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
