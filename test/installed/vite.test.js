const { readFileSync, symlinkSync } = require("node:fs");
const { codeBlocks, filesIn } = require("../support/docs");
const { useNode } = require("./support/node");
const { TARBALL, appIn, installProject } = require("./support/project");

const PLUGIN_CONFIG = filesIn("docs/bundlers.md")["vite.config.mjs"];
const TOOLS = [TARBALL, "playwright-core@1", "is-number@7"];

const APP = {
  "index.html": `<!doctype html><script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": `import { total } from "./total.js";
    import { show } from "./show";
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const prices = new Promise<number[]>((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    prices |@maybe> await % |> total(%) |> show(%);`,
  "src/worker.ts": "postMessage([1, 2] as number[] |@maybe> [...%, 3]);",
  "src/total.js": `import isNumber from "is-number";
    export const total = (prices) => [...(prices |@each> isNumber(%) ? [%, %] : [])].reduce((a, b) => a + b);`,
  "src/show.tsx": `const h = (tag: string, _: null, textContent: string) =>
      Object.assign(document.createElement(tag), { textContent });
    export const show = (n: number) => n |@maybe> <output>{%}</output> |> document.body.append(%);`,
  "tsconfig.json": { compilerOptions: { jsx: "react", jsxFactory: "h" } },
};

/** The same page, with scripts that only a path or a guess could tell from those that need no compiling. */
const ODD_APP = {
  ...APP,
  "vite.config.mjs": PLUGIN_CONFIG.replace("plugins:", "resolve: { preserveSymlinks: true }, plugins:"),
  "package.json": {},
  "src/main.ts": `import "./mentions-module.js";\n${APP["src/main.ts"]}`,
  "src/mentions-module.js": "globalThis.copies = typeof module |@maybe> 1 + Math.sign(%.length);",
  "src/total.js": `import isNumber from "is-number";
    import { repeat } from "linked";
    import { add } from "./add.js#second";
    export const total = (prices) => [...(prices |@each> isNumber(%) ? repeat(%, copies) : [])].reduce(add);`,
  "src/add.js": "export const add = (a, b) => a |> % + b;",
  "linked/package.json": { name: "linked", type: "module", main: "index.js" },
  "linked/index.js": "export const repeat = (value, count) => count |@maybe> Array(%).fill(value);",
  "node_modules/.keep": "",
};

function viteApp(project, folder, files) {
  const visitor = readFileSync(require.resolve("./support/visit.mjs"));
  const app = appIn(project, folder, { "visit.mjs": visitor, ...files });
  const run = (tool, ...args) => app.run(tool, args);
  if (files["linked/index.js"]) symlinkSync(app.path("linked"), app.path("node_modules/linked"));
  return { run, visit: (mode, edits = []) => run("node", "visit.mjs", mode, JSON.stringify(edits)) };
}

function testApp(getProject, files) {
  let app;
  beforeAll(() => {
    app = viteApp(getProject(), "plain", files);
  });

  test("the build runs in Chromium", () => {
    expect(app.run("vite", "build")).toMatchObject({ status: 0 });
    expect(app.visit("preview").output).toBe("shown: 12\n");
  });

  // Vite recovers from a failed scan, but logs it.
  test("the dev server runs in Chromium, and its dependency scan succeeds", () => {
    expect(app.visit("dev").output).toBe("shown: 12\n");
  });
}

describe.each([
  { babel: 7, node: 20 },
  { babel: 8, node: 24 },
])("Vite 8 with Babel $babel on Node $node", ({ babel, node }) => {
  let project;
  beforeAll(() => {
    const { code } = codeBlocks("docs/setup.md").find(({ code }) => code.includes("--save-dev vite"));
    const packages = code.replace("@7", `@${babel}`).trim().split(" ").slice(3);
    project = useNode(installProject([...TOOLS, ...packages]), node);
  });

  testApp(() => project, { ...APP, "vite.config.mjs": filesIn("docs/setup.md")["vite.config.mjs"] });
});

describe("Vite 7 with the plugin", () => {
  let project;
  beforeAll(() => {
    project = installProject([...TOOLS, "vite@7"]);
  });

  testApp(() => project, ODD_APP);
});

describe("Vite 8 with the plugin", () => {
  let project;
  beforeAll(() => {
    project = installProject([
      ...TOOLS,
      ...[
        "vite@8",
        "vitest@4",
        "vue@3",
        "@vitejs/plugin-vue@6",
        "svelte@5",
        "@sveltejs/vite-plugin-svelte@7",
      ],
      ...["typescript@6.0", "react@19", "react-dom@19", "@vitejs/plugin-react@6"],
    ]);
  });

  testApp(() => project, ODD_APP);

  test("Vitest runs tests and mocks, and names the place of a failure", () => {
    const app = viteApp(project, "vitest", {
      "vite.config.mjs": PLUGIN_CONFIG,
      "price.js": "export const price = 0;",
      "price.test.ts": `import { expect, test, vi } from "vitest";
import { price } from "./price.js";
vi.mock("./price.js", () => ({ price: [...([1, 2] |@each> [% * 2])] }));
test("passes", () => price |@maybe> expect(%).toEqual([2, 4]));
test("fails", () => "" |@maybe: input> new URL(input));
`,
    });
    const { output } = app.run("vitest", "run");
    expect(output).toContain("1 failed | 1 passed");
    expect(output).toContain("price.test.ts:5:40");
  });

  test("Vitest's hoisted calls may hold pipes and blocks", () => {
    const hoisted = (code) => `import { expect, test, vi } from "vitest";
      import { price } from "./price.js";
      ${code}
      test("price", () => price |@maybe> expect(%).toBe(2));`;
    const withValue = (call) =>
      hoisted(`const value = ${call}; vi.mock("./price.js", () => ({ price: value }));`);
    const tests = {
      adverb: withValue("vi.hoisted(() => 1 |@maybe> % + 1)"),
      plain: withValue("vi.hoisted(() => 1 |> % + 1)"),
      object: withValue("vi.hoisted(() => 1 |@Adverb.maybe> % + 1)"),
      loop: withValue("vi.hoisted(() => [...([1] |@each> [% + 1])][0])"),
      awaits: withValue("await vi.hoisted(async () => [...([1] |@each> [await % + 1])][0])"),
      block: withValue("vi.hoisted(() => [...in @Iterator { yield 2; }][0])"),
      factory: hoisted(`vi.mock("./price.js", async (original) =>
        ({ price: [...([original] |@each> [(await %()).price + 2])][0] }));`),
      path: hoisted(`vi.mock("price" |> "./" + % + ".js", () => ({ price: 2 }));`),
      pathWithAdverb: hoisted(`vi.mock("price" |@maybe> "./" + % + ".js", () => ({ price: 2 }));`),
    };
    const app = viteApp(project, "hoisted", {
      "vite.config.mjs": PLUGIN_CONFIG,
      "price.js": "export const price = 0 |@maybe> %;",
      ...Object.fromEntries(Object.entries(tests).map(([name, code]) => [`${name}.test.ts`, code])),
    });
    const count = Object.keys(tests).length;
    expect(app.run("vitest", "run").output).toContain(`Tests  ${count} passed (${count})`);
  });

  describe("a component's script", () => {
    /** Each script computes `shown`. `label` adds a "!" that only the current component can provide. */
    const IN_BOTH = [
      ["const shown = 2 |> await load(%) |> label(%);", "2!"],
      ["const shown = 2 |@maybe: n> label(await load(n)) + label(await load(n + 1));", "2!3!"],
      ["let shown; 2 |> (shown = label(await %))", "2!"],
      ["const shown = label(await (2 |@awaiting> await load(%)));", "2!"],
      ["const shown = label(await ([2, 3] |@concurrently(2)> await load(%)));", "2,3!"],
      ["await load(); let shown = 0; for await (const n of [2, 3] |@asyncEach> [await %]) shown += n;", "5"],
      ["let shown = ''; for (const n of [2, 3] |@each> [%]) shown += label(await load(n))", "2!3!"],
      ["let shown = 0\nfor (const n of [2, 3] |@each> [%]) shown += n\n", "5"],
      ["const all = [2, 3] |@map> label(%) + label(await load(%)); const shown = `${all}`;", "2!2!,3!3!"],
      ["const shown = label([2] |@list> [% + 1] |@each> [label(await %)]);", "3!!"],
    ];
    const IN_VUE = [
      ["const shown = String([2, 3] |@map> label(%) + label(await load(%)));", "2!2!,3!3!"],
      ["const shown = String([2, 3] |@map> % |@Object(maybe)> label(await load(%)));", "2!,3!"],
      ["const shown = { n: 2 } |@maybe: { n }> label(await n);", "2!"],
      ["const shown = 2 |@Object(maybe)> await % |> label(%);", "2!"],
      ["const shown = 2 |@orLabel> await Promise.reject(%);", "2!"],
      ["let shown; try { [2] |@map> await Promise.reject(%) } catch (n) { shown = label(n) }", "2!"],
    ];
    const IN_SVELTE = [
      ["let n = $state(2); const shown = $derived(n |@maybe> await load(%) |> label(%));", "2!"],
    ];

    const prelude = (framework, read) => `import { ${read} } from "${framework}";
      import { concurrently, list, map, maybe } from "pipe-adverbs/runtime";
      const load = (n) => new Promise((resolve) => setTimeout(resolve, 1, n));
      const label = (n) => n + ${read}("mark");
      function orLabel(input, body) { try { return body(input); } catch (n) { return label(n); } }`;
    const components = [
      ...[...IN_BOTH, ...IN_VUE].map(([script, shown], index) => ({
        file: `case-${index}.vue`,
        text: `<script setup>${prelude("vue", "inject")}\n${script}</script><template>{{ shown }}</template>`,
        ...{ script, shown },
      })),
      ...[...IN_BOTH, ...IN_SVELTE].map(([script, shown], index) => ({
        file: `case-${index}.svelte`,
        text: `<script>${prelude("svelte", "getContext")}\n${script}</script>{shown}`,
        ...{ script, shown },
      })),
    ];

    test("keeps its component across a pause", () => {
      const plugins = `(await import("@vitejs/plugin-vue")).default(),
        (await import("@sveltejs/vite-plugin-svelte"))
          .svelte({ configFile: false, compilerOptions: { runes: true, experimental: { async: true } } })`;
      const app = viteApp(project, "pauses", {
        "vite.config.mjs": PLUGIN_CONFIG.replace("[pipes()", `[${plugins}, pipes()`),
        ...Object.fromEntries(components.map(({ file, text }) => [file, text])),
        "render.js": `import { createSSRApp, getCurrentInstance } from "vue";
          import { renderToString } from "vue/server-renderer";
          import { render } from "svelte/server";
          const results = {};
          for (const [path, load] of Object.entries(import.meta.glob("./case-*"))) {
            const { default: component } = await load();
            const html = path.endsWith(".vue")
              ? await renderToString(createSSRApp(component).provide("mark", "!"))
              : (await render(component, { context: new Map([["mark", "!"]]) })).body;
            results[path.slice(2)] = getCurrentInstance() ? "leaked" : html.replace(/<!--.*?-->/g, "");
          }
          console.log(JSON.stringify(results));`,
        "package.json": { type: "module" },
      });
      expect(app.run("vite", "build", "--ssr", "render.js", "--logLevel=error").output).toBe("");
      const { stdout, stderr } = app.run("node", "dist/render.js");
      expect(stderr).toBe("");
      const results = JSON.parse(stdout);
      expect(components.map(({ file, script }) => [file, script, results[file]])).toEqual(
        components.map(({ file, script, shown }) => [file, script, shown]),
      );
    });
  });

  const FRAMEWORKS = [
    {
      name: "React",
      plugin: `(await import("@vitejs/plugin-react")).default()`,
      file: "App.tsx",
      main: `import { createElement } from "react";
        import { createRoot } from "react-dom/client";
        import App from "./App.tsx";
        createElement(App, { topic: "sum" }) |> createRoot(document.querySelector("main")).render(%);`,
      component: `import isNumber from "is-number";
export default function App({ topic }: { topic: string }) {
  const total = 1 |@maybe> isNumber(%) ? % + 1 : 0;
  return <output>{topic} = {total}</output>;
}`,
    },
    {
      name: "Vue",
      plugin: `(await import("@vitejs/plugin-vue")).default()`,
      file: "App.vue",
      main: `import { createApp } from "vue";
        import App from "./App.vue";
        createApp(App, { topic: "sum" }) |> %.mount("main");`,
      component: `<script setup lang="ts" generic="T extends Array<number>">
import isNumber from "is-number";
  const total = 1 |@maybe> isNumber(%) ? % + 1 : 0;
import type { Props } from "./props";
defineProps<Props>();
</script>
<script lang="ts">
const sign: string = "= " |> %.trim();
</script>
<template><output>{{ topic }} {{ sign }} {{ total }}</output></template>
<style scoped>output::after { content: "|>"; }</style>`,
    },
    {
      name: "Svelte",
      plugin: `(await import("@sveltejs/vite-plugin-svelte")).svelte({ configFile: false })`,
      file: "App.svelte",
      main: `import { mount } from "svelte";
        import App from "./App.svelte";
        document.querySelector("main") |> mount(App, { target: %, props: { topic: "sum" } });`,
      component: `<script lang="ts">
import isNumber from "is-number";
  const total = 1 |@maybe> isNumber(%) ? % + 1 : 0;
const { topic }: { topic: string } = $props();
const spaced = $derived(sign |> " " + %);
const label = $derived(topic |> [spaced, %].reverse().join(""));
</script>
<script module>
const sign = "= " |> %.trim();
</script>
<output>{label} {total}</output>`,
    },
  ];

  describe.each(FRAMEWORKS)("$name", ({ name, plugin, file, main, component }) => {
    let app;
    beforeAll(() => {
      app = viteApp(project, name, {
        "vite.config.mjs": PLUGIN_CONFIG.replace("[pipes()", `[${plugin}, pipes()`),
        "index.html": `<!doctype html><main></main><script type="module">${main}</script>`,
        [file]: component,
        "props.ts": `export interface Props { topic: string }
          export const isEmpty = (props: Props) => props.topic |> % === "";`,
      });
    });

    test("the build runs in Chromium", () => {
      expect(app.run("vite", "build")).toMatchObject({ status: 0 });
      expect(app.visit("preview").output).toBe("shown: sum = 2\n");
    });

    test("hot reload follows an edit, a first use of the runtime, a mistake and its repair", () => {
      const { stdout, stderr } = app.visit("dev", [
        [file, "% + 1", "% + 2"],
        [file, "% + 2", "[...([%, 3] |@each> [%])].join()"],
        [file, "1 |@maybe>", "1 |> 2 |@maybe>"],
        [file, "1 |> 2", "5"],
      ]);
      expect(stdout.trim().split("\n")).toEqual([
        "shown: sum = 2",
        "shown: sum = 3",
        "shown: sum = 1,3",
        `shown: error at ${file}:3:21`,
        "shown: sum = 5,3",
      ]);
      expect(stderr).not.toMatch(/scan/i);
    });
  });
});
