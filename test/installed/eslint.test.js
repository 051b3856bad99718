const { blockPlacements, placements } = require("../../packages/stand-in/test/placements");
const { validCases } = require("../support/conformance");
const { filesIn } = require("../support/docs");
const { TARBALL, appIn, installProject } = require("./support/project");

const DOCS = filesIn("docs/eslint.md");

const SOURCE = `import { retry } from "./retry.js";
export const total = (load) => (load() |@retry> %.orders |@maybe: orders> orders.length + missing) ?? 0;
total |@Adverb.maybe> %();
[1] |@each> total(%);
`;

/** Each report as its file, line and rule. */
function lint(project, ...args) {
  const { stdout, stderr } = project.run("eslint", ["--format", "json", ...args]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) => `${filePath.split(/[\\/]/).at(-1)}:${line} ${ruleId ?? message}`,
    ),
  );
}

/** Several of the common plugins do not run on ESLint 10 yet. */
const PLUGINS = {
  9: ["import", "react-hooks", "jsx-a11y", "n", "promise", "react", "sonarjs", "svelte", "unicorn", "vue"],
  10: ["import-x", "react-hooks"],
};
const OTHER_PACKAGES = {
  9: ["@stylistic/eslint-plugin", "svelte"],
  10: ["eslint-import-resolver-typescript"],
};

describe.each([9, 10])("ESLint %i with typescript-eslint", (major) => {
  let project;
  beforeAll(() => {
    project = installProject([
      TARBALL,
      `eslint@${major}`,
      `@eslint/js@${major}`,
      "typescript-eslint@8",
      "typescript@6",
      ...PLUGINS[major].map((name) => `eslint-plugin-${name}`),
      ...OTHER_PACKAGES[major],
    ]);
    project.write(DOCS);
  });

  test("the manual's config lints each type of file", () => {
    const jsx = "export const list = (items) => <ul>{[...(items |@each: item> [<li>{item}</li>])]}</ul>;";
    project.write({ "src/a.js": SOURCE, "src/b.ts": SOURCE, "src/c.jsx": jsx, "src/d.tsx": jsx });
    expect(lint(project, "src")).toEqual([
      "a.js:2 no-undef",
      "a.js:4 pipe-adverbs/no-unused-iterator",
      "b.ts:4 pipe-adverbs/no-unused-iterator",
    ]);
  });

  test("the manual's example breaks the rules that it names", () => {
    const expected = DOCS["orders.js"].split("\n").flatMap((line, index) => {
      const rule = line.split("// ")[1];
      return rule ? [`orders.js:${index + 1} ${rule}`] : [];
    });
    expect(expected).toHaveLength(7);
    const rules = ["--rule", "pipe-adverbs/no-await-in-each: error", "--rule", "no-undef: off"];
    expect(lint(project, "orders.js", "--cache", ...rules)).toEqual(expected);
  });

  test.each(["project", "projectService"])("type-aware rules see through pipes, with %s", (option) => {
    const typed = `import { names, save } from "./store";
      const last = names |> %.at(-1);
      parseInt(last!) |> save(%);
      export const size = (names |> %.length)! |@maybe> % + 1;`;
    project.write({
      "tsconfig.json": { compilerOptions: { strict: true }, files: ["typed.ts"] },
      "store.ts":
        "export const names = ['a'] |> %.sort();\nexport const save = (n: number) => n |> Promise.resolve(%);",
      "typed.ts": typed,
      "typed.config.mjs": DOCS["typed.config.mjs"].replace("projectService", option),
    });
    const args = [
      "--config",
      "typed.config.mjs",
      "--rule",
      "@typescript-eslint/no-non-null-assertion: off",
      "typed.ts",
    ];
    expect(lint(project, ...args)).toEqual([
      "typed.ts:3 @typescript-eslint/no-floating-promises",
      "typed.ts:4 @typescript-eslint/no-unnecessary-type-assertion",
    ]);
    lint(project, "--fix", ...args);
    expect(project.read("typed.ts")).toBe(typed.replace("length)!", "length)"));
  });

  test("a body is a closure to core rules", () => {
    const source =
      "export function f(all) {\n  for (var i = 0; i < 2; i++) all.push([0] |@each> [% + i]);\n}";
    project.write({ "loop.js": source });
    const rules = ["--rule", "no-var: error", "--rule", "no-loop-func: error"];
    expect(lint(project, "--fix", ...rules, "loop.js")).toEqual([
      "loop.js:2 no-var",
      "loop.js:2 no-loop-func",
    ]);
    expect(project.read("loop.js")).toBe(source);
  });

  test("context blocks", () => {
    const source =
      "export @maybe function f(x) {\n  const a =* x and b =* x;\n  return* in @Promise { return a; };\n}";
    project.write({ "block.ts": source });
    expect(lint(project, "block.ts")).toEqual(["block.ts:2 @typescript-eslint/no-unused-vars"]);
  });

  describe("with eslint-plugin-react-hooks", () => {
    // Each line names the rules that it breaks, as the same code without pipes does.
    const COMPONENTS = `import { useEffect, useMemo, useRef, useState } from "react";
      import { map, sum } from "pipe-adverbs/runtime";
      export function Hooks({ id, ids }) {
        const a = id |@maybe> useState(%); // rules-of-hooks
        const b = ids |@map> useState(%); // rules-of-hooks
        const c = id |@custom> useState(%); // rules-of-hooks
        const d = in @maybe { const found =* id; return useState(found); }; // rules-of-hooks
        const rows = ids |@map> <p>${"{%.a && <b />}".repeat(40)}</p>;
        const e = (id |@maybe> %.a) |> useState(%);
        return <p>{[a, b, c, d, e, rows]}</p>;
      }
      export @maybe function useFound(id) {
        const found =* useMemo(() => id |> find(%), [id]);
        return useState(found); // rules-of-hooks
      }
      export function Compiled({ user, prices }) {
        const [name, setName] = useState("");
        const ref = null |> useRef(%);
        const total = useMemo(() => prices |@sum> % * 2, [prices]);
        const now = prices |@map: price> price + Date.now(); // purity
        const width = ref |> %.current |> measure(%); // refs
        useEffect(() => {
          user |@maybe: { name }> setName(name); // set-state-in-effect
        }, [user]);
        return <p onClick={user |@maybe> (() => ref.current.show(%))}>{[name, total, now, width]}</p>;
      }
      export const Mutating = ({ user }) => {
        user |@maybe> (%.isSeen = true); // immutability
        return <p />;
      };`;
    const LINES = COMPONENTS.split("\n");

    let results;
    beforeAll(() => {
      const app = appIn(project, "react", {
        "eslint.config.mjs": `import hooks from "eslint-plugin-react-hooks";
          import pipes from "pipe-adverbs/eslint";
          export default [hooks.configs.flat.recommended, pipes.configs.recommended];`,
        "a.jsx": COMPONENTS,
        "b.tsx": COMPONENTS,
      });
      results = JSON.parse(app.run("eslint", ["--format", "json", "a.jsx", "b.tsx"]).stdout);
    });

    test("rules-of-hooks and the React Compiler's rules report what they would without pipes", () => {
      const expected = LINES.flatMap((line, index) =>
        line
          .split("// ")
          .slice(1)
          .map((rule) => `${index + 1} react-hooks/${rule}`),
      );
      const found = results.map(({ messages }) => messages.map(({ line, ruleId }) => `${line} ${ruleId}`));
      expect(found).toEqual([expected, expected]);
    });

    test("rules-of-hooks tells a condition from a loop", () => {
      const [conditional, loop] = results[0].messages;
      expect(conditional.message).toContain("called conditionally");
      expect(loop.message).toContain("called in a loop");
    });

    test("the React Compiler's rules point at the source, and quote it", () => {
      for (const { messages } of results) {
        const { line, column, endColumn, message } = messages.find(({ ruleId }) => ruleId.endsWith("/refs"));
        expect(LINES[line - 1].slice(column - 1, endColumn - 1)).toBe("%.current");
        expect(message).toContain(`| ${LINES[line - 1]}\n     | ${" ".repeat(column - 1)}^^^^^^^^^ `);
        expect(JSON.stringify(messages)).not.toMatch(/_topic|_call/);
      }
    });
  });

  test.each([PLUGINS[major][0]])("the TypeScript preset of %s reads an imported file with pipes", (name) => {
    const app = appIn(project, "imports", {
      "eslint.config.mjs": `import imports from "eslint-plugin-${name}";
        import pipes from "pipe-adverbs/eslint";
        const { recommended, typescript } = imports.flatConfigs;
        export default [recommended, typescript, pipes.configs.recommended];`,
      "store.ts": "export const load = (id: number) => id |@maybe> String(%);",
      "use.ts": 'import * as store from "./store";\nstore.load(1);\nstore.missing();',
    });
    expect(lint(app, "use.ts")).toEqual([`use.ts:3 ${name}/namespace`]);
  });

  if (major !== 9) return;

  test("the manual's config for Vue and Svelte", () => {
    const script = (attributes, input) => `<script ${attributes}>
      const one = ${input} |> % + 1;
      const unused = in @maybe { const a =* one; return a; };
      [one] |@each> [%];
      </script>`;
    project.write({
      "parts/TypedPart.vue": script('setup lang="ts"', "(1 as number)"),
      "parts/TypedPart.svelte": script('lang="ts"', "(1 as number)"),
      "parts/PlainPart.vue": script("setup", "1"),
    });
    expect(lint(project, "--config", "components.config.mjs", "parts")).toEqual(
      ["PlainPart.vue", "TypedPart.svelte", "TypedPart.vue"].flatMap((file) => [
        `${file}:3 @typescript-eslint/no-unused-vars`,
        `${file}:4 pipe-adverbs/no-unused-iterator`,
      ]),
    );
  });

  // Set LINT_SWEEP=all to take every conformance case and placement.
  test("no rule of the common plugins crashes", () => {
    const sample = (items) =>
      items.filter((_, index) => process.env.LINT_SWEEP === "all" || index % 16 === 0);
    const sources = [
      ...sample(validCases)
        .filter(({ ts }) => !ts)
        .map(({ source }) => source),
      // sonarjs/max-lines-per-function crashes on an arrow that is destructured, with or without pipes.
      sample([...placements(), ...blockPlacements()])
        .filter((line) => !/=\* \(\(\) =>/.test(line))
        .join("\n"),
      // A rule may look for the token after a construct.
      ...["in @m { do* x; };", "x |@m: n> n", "@m function f() { yield x }"],
      "x |> <img alt={%.alt} src={%} role={% |> f(%)} tabIndex={in @m { return 1; }} {...%} />;",
    ];
    const names = ["@stylistic/eslint-plugin", ...PLUGINS[major].map((name) => `eslint-plugin-${name}`)];
    const app = appIn(project, "sweep", {
      ...Object.fromEntries(sources.map((source, index) => [`cases/${index}.tsx`, source])),
      "eslint.config.mjs": `import js from "@eslint/js";
        import pipes from "pipe-adverbs/eslint";
        import typescript from "typescript-eslint";
        const plugins = { ts: typescript.plugin };
        for (const name of ${JSON.stringify(names)}) plugins[name.replace(/\\W/g, "")] = (await import(name)).default;
        const needsOptions = ["enforce-node-protocol-usage", "no-restricted-html-elements"];
        const rules = Object.entries(plugins).flatMap(([prefix, { rules }]) =>
          Object.keys(rules)
            .filter((name) => !needsOptions.includes(name) && !(prefix === "ts" && rules[name].meta.docs.requiresTypeChecking))
            .map((name) => [prefix + "/" + name, "warn"]));
        const all = { plugins, rules: Object.fromEntries(rules), settings: { react: { version: "19" } } };
        export default [js.configs.all, all, pipes.configs.recommended];`,
    });
    const { status, stdout, stderr } = app.run("eslint", ["--format", "json", "cases"]);
    expect(stderr.split("\n").filter((line) => line && !line.includes("deprecated"))).toEqual([]);
    expect(status).toBe(1);
    const results = JSON.parse(stdout);
    expect(results.map(({ fatalErrorCount }) => fatalErrorCount)).toEqual(sources.map(() => 0));
  });
});

describe("without TypeScript", () => {
  let project;
  beforeAll(() => {
    project = installProject([
      TARBALL,
      "eslint@9",
      "@babel/core@7",
      "@babel/eslint-parser@7",
      "@babel/preset-flow@7",
    ]);
  });

  test("one line of configuration lints JavaScript, and leaves TypeScript alone", () => {
    project.write({
      "eslint.config.js": 'module.exports = [require("pipe-adverbs/eslint").configs.recommended];',
      "src/a.js": SOURCE,
      "src/b.ts": SOURCE,
    });
    expect(lint(project, "src", "--rule", "no-undef: error", "--rule", "no-unused-vars: error")).toEqual([
      "a.js:2 no-undef",
      "a.js:4 pipe-adverbs/no-unused-iterator",
    ]);
  });

  test("the manual's Flow config", () => {
    project.write({
      ...DOCS,
      "babel.config.json": {
        presets: ["@babel/preset-flow"],
        plugins: [["pipe-adverbs/babel", { topicToken: "^^" }]],
      },
      "flow.js":
        "type T = {| a: 1 |};\nexport const f = (x: ?T) => x |@maybe: n> [n, `${(^^: T)}`]\n|@each> [^^, missing];",
    });
    const rules = ["--rule", "no-undef: error", "--rule", "no-unused-vars: error"];
    expect(lint(project, "--config", "flow.config.mjs", "flow.js", ...rules)).toEqual(["flow.js:3 no-undef"]);
  });
});
