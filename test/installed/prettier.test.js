const { filesIn } = require("../support/docs");
const { TARBALL, appIn, installProject } = require("./support/project");

const DOCS = filesIn("docs/prettier.md");

const TRIVAGO = "@trivago/prettier-plugin-sort-imports";
const IANVS = "@ianvs/prettier-plugin-sort-imports";
const ORGANIZE = "prettier-plugin-organize-imports";
const SVELTE = "prettier-plugin-svelte";
const TAILWIND = "prettier-plugin-tailwindcss";
const PLUGINS = [`${TRIVAGO}@6`, `${IANVS}@4`, `${ORGANIZE}@4`, `${SVELTE}@3`, `${TAILWIND}@0.8`];

const projects = {};
beforeAll(() => {
  const frameworks = ["svelte@5", "vue@3", "vue-tsc@3", "typescript@6.0"];
  projects.oldest = installProject([TARBALL, "prettier@3.0.0"]);
  projects.newest = installProject([TARBALL, "prettier@3", ...PLUGINS, ...frameworks]);
});

describe.each(["oldest", "newest"])("the %s Prettier", (age) => {
  let project;
  beforeAll(() => {
    project = projects[age];
    project.write(DOCS);
  });

  test("formats the script of a Vue component", () => {
    project.write({ "a.vue": `<script setup lang="ts">\nconst a=x|@maybe>%!\n</script>\n` });
    expect(project.run("prettier", ["a.vue"]).output).toBe(
      `<script setup lang="ts">\nconst a = x |@maybe> %!;\n</script>\n`,
    );
  });

  test("formats the manual's example in each type of file", () => {
    const files = ["js", "cjs", "mjs", "jsx", "ts", "cts", "mts", "tsx"].map(
      (extension) => `src/a.${extension}`,
    );
    project.write(Object.fromEntries(files.map((file) => [file, DOCS["before.js"]])));
    expect(project.run("prettier", ["--write", "src"])).toMatchObject({ status: 0 });
    for (const file of files) expect(project.read(file)).toBe(DOCS["after.js"]);
  });

  test.each(["js", "ts"])("formats the manual's block in a .%s file", (extension) => {
    const source = `${DOCS["block-before.js"]}f(@m function(){for(const a of x and b of y)do*a;return*b})`;
    project.write({ [`block.${extension}`]: source });
    expect(project.run("prettier", [`block.${extension}`]).output).toBe(
      `${DOCS["block-after.js"]}f(@m function () {\n  for (const a of x and b of y) do* a;\n  return* b;\n});\n`,
    );
  });

  test("formats a range inside a function inside a body", () => {
    project.write({ "range.js": "x|>(() => {\n  f( % );\n  g( % );\n});" });
    const { output } = project.run("prettier", ["--range-start", "14", "--range-end", "21", "range.js"]);
    expect(output).toBe("x|>(() => {\n  f(%);\n  g( % );\n});");
  });

  test("takes the topic token from the config, and leaves an ignored step alone", () => {
    project.write({
      "token/.prettierrc.json": { plugins: ["pipe-adverbs/prettier"], pipeTopicToken: "^^" },
      "token/a.js": "x|>f(^^)\n// prettier-ignore\n|>g( ^^ )",
    });
    const { output } = project.run("prettier", ["token/a.js"]);
    expect(output).toBe("x\n  |> f(^^)\n  // prettier-ignore\n  |>g( ^^ );\n");
  });

  test("refuses a bad pipeline, with its place, and leaves the file as it was", () => {
    const source = "x\n|@maybe> 1";
    project.write({ "bad.js": source });
    const { status, output } = project.run("prettier", ["--write", "bad.js"]);
    expect(status).toBe(2);
    expect(output).toMatch(/bad\.js: SyntaxError: This step never uses the topic.*\(2:10\)/);
    expect(project.read("bad.js")).toBe(source);
  });
});

describe("beside an import sorter", () => {
  const IMPORTS = `import { b } from "b";\nimport { a } from "a";\n`;
  const SORTED = /import { a }[^]*import { b }/;
  // The title looks like a pipe, and is none.
  const MARKUP = `<p class="p-1 flex" title="|>"></p>`;
  const CONTAINERS = {
    tsx: (script) => `${script}\nexport default ${MARKUP};\n`,
    vue: (script) => `<script setup lang="ts">\n${script}\n</script>\n<template>${MARKUP}</template>\n`,
    svelte: (script) => `<script lang="ts">\n${script}\n</script>\n${MARKUP}\n`,
  };
  const filesWith = (name, statement) =>
    Object.fromEntries(
      Object.entries(CONTAINERS).map(([extension, wrap]) => [
        `${name}.${extension}`,
        wrap(IMPORTS + statement),
      ]),
    );
  const FILES = { ...filesWith("a-plain", "f(a(b))"), ...filesWith("b-pipes", "f(b|@maybe>a(%))") };

  test.each([
    [[SVELTE, TRIVAGO]],
    [[TRIVAGO, SVELTE]],
    [[SVELTE, IANVS]],
    [[SVELTE, ORGANIZE]],
    [[SVELTE, TRIVAGO, TAILWIND]],
  ])("%j", (plugins) => {
    function format(folder, plugins, prefix) {
      const app = appIn(projects.newest, folder, { ...FILES, ".prettierrc.json": { plugins } });
      const names = Object.keys(FILES).filter((name) => name.startsWith(prefix));
      expect(app.run("prettier", ["--write", ...names])).toMatchObject({ status: 0, stderr: "" });
      return Object.fromEntries(names.map((name) => [name, app.read(name)]));
    }
    const control = format("control", plugins, "a-plain");
    const formatted = format("ours", [...plugins, "pipe-adverbs/prettier"], "");

    expect(control["a-plain.tsx"]).toMatch(SORTED);
    // Tailwind's plugin does not pass a Vue file on to the sorter.
    if (!plugins.includes(TAILWIND)) expect(control["a-plain.vue"]).toMatch(SORTED);
    expect(formatted).toMatchObject(control);
    for (const extension of Object.keys(CONTAINERS)) {
      const text = formatted[`b-pipes.${extension}`];
      expect(text).toMatch(/import { b }[^]*import { a }[^]*f\(b \|@maybe> a\(%\)\);/);
      expect(text).toContain(plugins.includes(TAILWIND) ? "flex p-1" : "p-1 flex");
    }
  });
});
