const { readFileSync } = require("node:fs");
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

function viteApp(project, folder, files) {
  const visitor = readFileSync(require.resolve("./support/visit.mjs"));
  const app = appIn(project, folder, { "visit.mjs": visitor, ...files });
  const run = (tool, ...args) => app.run(tool, args);
  return { run, visit: (mode, edits = []) => run("node", "visit.mjs", mode, JSON.stringify(edits)) };
}

function testApp(getProject, config) {
  let app;
  beforeAll(() => {
    app = viteApp(getProject(), "plain", { "vite.config.mjs": config, ...APP });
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

  testApp(() => project, filesIn("docs/setup.md")["vite.config.mjs"]);
});

describe("Vite 7 with the plugin", () => {
  let project;
  beforeAll(() => {
    project = installProject([...TOOLS, "vite@7"]);
  });

  testApp(() => project, PLUGIN_CONFIG);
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

  testApp(() => project, PLUGIN_CONFIG);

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
