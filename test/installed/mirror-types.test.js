// What real checkers and linters make of the mirror's text: nothing in correct code, and each fault on its line.
const constructs = require("../../packages/eject/test/every-construct");
const { TARBALL, appIn, installProject } = require("./support/project");

const CHECKERS = ["typescript@6.0", "vue@3", "vue-tsc@3", "svelte@5", "svelte-check@4"];

const compilerOptions = {
  ...{ strict: true, noUnusedLocals: true, noUnusedParameters: true, noEmit: true, skipLibCheck: true },
  ...{ target: "es2022", module: "preserve", jsx: "preserve", types: [] },
};

/** Each line that ends with `// wrong` has an error, and no other has. */
const FAULTY = `import { map } from "pipe-adverbs/runtime";
import { later, load, show } from "./helpers";

const shown = load(1)
  |@maybe> %.name
  |> %.missing // wrong
  |> show(%);
async function awaiting() {
  const size = await later(2)
    |> await later([%])
    |> await later(%.map(() => %.missing)) // wrong
    // @ts-expect-error
    |> show(%)
    |@map: unused> await later(3); // wrong
  const other: string = size // wrong
    |> %.length;
  return other;
}
const block = in @maybe {
  const user =* load(4);
  return user.missing; // wrong
};
`;

const COMPONENTS = {
  "App.vue": `<template>{{ shown }} {{ awaiting }} {{ block }}</template>\n<script setup lang="ts">\n${FAULTY}</script>\n`,
  "App.svelte": `<script lang="ts">\n${FAULTY}</script>\n{shown} {awaiting} {block}\n{awaiting.missing} // wrong\n`,
};

let project;
beforeAll(() => {
  project = installProject([TARBALL, ...CHECKERS, "oxlint@1", "@biomejs/biome@2"]);
});
afterAll(() => project.remove());

function mirror(folder, files, command) {
  const app = appIn(project, folder, { "package.json": { type: "module" }, ...constructs, ...files });
  return app.run("pipe-adverbs", ["mirror", "--", ...command.split(" ")]);
}

const wrongLines = (file, text) =>
  text.split("\n").flatMap((line, index) => (line.endsWith("// wrong") ? `${file}:${index + 1}` : []));

const TSC_ERROR = /^(\S+)\((\d+),\d+\): error/gm;

test.each([
  ["tsc", "faulty.ts", `${FAULTY}export { shown, awaiting, block };\n`, TSC_ERROR],
  ["vue-tsc --noEmit", "App.vue", COMPONENTS["App.vue"], TSC_ERROR],
  ["svelte-check --output machine", "App.svelte", COMPONENTS["App.svelte"], /ERROR "(.*?)" (\d+):/g],
])("%s reports each type error on its line, and no other", (command, file, text, pattern) => {
  const files = { [file]: text, "tsconfig.json": { compilerOptions, include: ["*.ts", "*.tsx", file] } };
  const { status, output } = mirror(command.split(" ")[0], files, command);
  const reported = [...output.matchAll(pattern)].map(([, name, line]) => `${name}:${line}`);
  expect({ output, reported: reported.sort() }).toEqual({ output, reported: wrongLines(file, text).sort() });
  expect(status).not.toBe(0);
});

describe("generated code breaks no rule of", () => {
  const SUPPRESSED = `#!/usr/bin/env node
/* oxlint-disable no-eval */
// biome-ignore-all lint/security/noGlobalEval: a test
export const sizes = (text) => eval(text)
  // oxlint-disable-next-line no-new-array
  |> new Array(%.length)
  // biome-ignore lint/suspicious/noDoubleEquals: a test
  |> [%.length == 1, %]
  |@each: unused> [1]; // wrong
`;
  const files = { "suppressed.js": SUPPRESSED };
  const reportsIn = ({ stdout }) =>
    [...stdout.matchAll(/^::\w+ .*?file=(?:[^,]*\/)?([^,]*),line=(\d+)/gm)].map(
      ([, file, line]) => `${file}:${line}`,
    );

  test("oxlint, with the config of Vite's React starter and the rules for imports", () => {
    const config = {
      plugins: ["react", "typescript", "oxc", "unicorn", "import"],
      rules: {
        "react/rules-of-hooks": "error",
        "react/only-export-components": ["warn", { allowConstantExport: true }],
        "import/first": "error",
        "import/no-duplicates": "error",
      },
    };
    const result = mirror("oxlint", { ...files, ".oxlintrc.json": config }, "oxlint --format=github");
    expect([result.stdout, reportsIn(result)]).toEqual([
      result.stdout,
      wrongLines("suppressed.js", SUPPRESSED),
    ]);
  });

  test("Biome, with its rules for React", () => {
    const manifest = { type: "module", dependencies: { react: "19.0.0" } };
    const result = mirror("biome", { ...files, "package.json": manifest }, "biome lint --reporter=github");
    expect([result.stdout, reportsIn(result)]).toEqual([
      result.stdout,
      wrongLines("suppressed.js", SUPPRESSED),
    ]);
  });
});
