// Puts the same spellings of an adverb and of a modifier to every tool. Each tool shows, by what it writes or
// reports, whether it took the name for the runtime's, and they must all agree.
const { compile: compileText } = require("@pipe-adverbs/compile");
const pipes = require("@pipe-adverbs/eslint-plugin");
const { Linter } = require("eslint");
const { compile: compileWithBabel } = require("./support/compile");
const { linkedProject } = require("./support/project");

const runtimeModule = "./rt";

/** Each gives the declarations and the expression for an export of `module`, whose bare name is `bare`. */
const OURS = {
  "a bare name": ({ bare }) => ["", bare],
  "a bare name in a cast": ({ bare }) => ["", `(${bare}!)`],
  "a bare name beside an imported type": ({ bare }) => [`import type { ${bare} } from "./own";`, bare],
  "an import": ({ name, module }) => [`import { ${name} } from "${module}";`, name],
  "a renamed import": ({ name, module }) => [`import { ${name} as renamed } from "${module}";`, "renamed"],
  "a namespace": ({ name, module }) => [`import * as all from "${module}";`, `all.${name}`],
  "a quoted key": ({ name, module }) => [`import * as all from "${module}";`, `(all["${name}"])`],
  "a require": ({ name, module }) => [
    `const { ${name} } = require("${module}") as typeof import("${module}");`,
    name,
  ],
  "a constant": ({ name, module }) => [
    `import * as all from "${module}"; const alias = all.${name};`,
    "alias",
  ],
};

const NOT_OURS = {
  "an import from another module": ({ bare }) => [`import { ${bare} } from "./own";`, bare],
  "a constant of the file's own": ({ bare }) => [
    `import { own } from "./own"; const ${bare} = own.${bare};`,
    bare,
  ],
  "a member of another module": ({ bare }) => ['import * as all from "./own";', `all.${bare}`],
  "a variable that may change": ({ name, module }) => [
    `import * as all from "${module}"; export let alias = all.${name};`,
    "alias",
  ],
};

const OURS_AS_ADVERB = {
  "a member of Adverb": ({ name }) => ["", `Adverb.${name}`],
  "an import from runtimeModule": ({ name }) => [`import { ${name} } from "${runtimeModule}";`, name],
};

const MAYBE = { module: "pipe-adverbs/runtime", name: "maybe", bare: "maybe" };
const PROMISE = { module: "pipe-adverbs/contexts", name: "promiseContext", bare: "Promise" };
const ITERATOR = { module: "pipe-adverbs/contexts", name: "iteratorContext", bare: "Iterator" };

// Under the runtime's `maybe`, the await needs no generator, the default draws a warning, and the test narrows.
const withMaybe = (adverb) => `
  export const id = async (user: { id: number } | null) => [
    user |@${adverb}> await %.id,
    user |@${adverb}> %.id ?? 0,
    (user |@${adverb}> %.id) ? user.id : 0,
  ];`;

// Under the runtime's `Promise`, the block is an async function, which keeps a property narrowed.
const withPromise = (modifier) => `
  export const size = (user: { name?: string }) => in @${modifier} {
    if (!user.name) return 0;
    const more =* 1;
    return user.name.length + more;
  };`;

// Under the runtime's `Iterator`, a block that nothing reads draws a warning.
const withIterator = (modifier) => `export const drop = () => { in @${modifier} { yield 1; }; };`;

function filesFor(label, entry, use, ours) {
  return Object.entries({ ...ours, ...NOT_OURS }).map(([spelling, spell], index) => {
    const [declarations, expression] = spell(entry);
    const source = `${declarations}\n${use(expression)}\n`;
    return { spelling, isOurs: spelling in ours, filename: `${label}${index}.ts`, source };
  });
}

const adverbs = filesFor("adverb", MAYBE, withMaybe, { ...OURS, ...OURS_AS_ADVERB });
const modifiers = filesFor("modifier", PROMISE, withPromise, OURS);
const lazyModifiers = filesFor("lazy", ITERATOR, withIterator, OURS);

const OWN = `
  import { promiseContext } from "pipe-adverbs/contexts";
  export declare const maybe: <Input, Result>(input: Input, body: (topic: Input & {}) => Result) => Result;
  export declare const Promise: typeof promiseContext;
  export const own = { maybe, Promise };`;

let project;
let typeErrors;

beforeAll(() => {
  const files = [...adverbs, ...modifiers];
  const plugins = [{ name: "pipe-adverbs/typescript", runtimeModule }];
  project = linkedProject({
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, module: "preserve", types: [], plugins },
    },
    "globals.d.ts": "declare function require(name: string): unknown;",
    "rt.ts": 'export * from "pipe-adverbs/runtime";',
    "own.ts": OWN,
    ...Object.fromEntries(files.map(({ filename, source }) => [filename, source])),
  });
  const command = (name, ...args) =>
    project.run("node", [`node_modules/pipe-adverbs/dist/${name}.cjs`, ...args]);
  typeErrors = command("pipe-tsc").output.split("\n");
  const ejected = command(
    "pipe-adverbs",
    "eject",
    "--runtime-module",
    runtimeModule,
    ...files.map(({ filename }) => filename),
  );
  if (ejected.status !== 0) throw new Error(ejected.output);
});
afterAll(() => project.remove());

/** By tool, whether it took the name for ours. Code for an unknown adverb or modifier calls `helpers`. */
function answersOfCompilers({ source, filename }, helpers) {
  const errors = typeErrors.filter((line) => line.startsWith(`${filename}(`));
  // Any error but the lost narrowing would mean that the file is faulty.
  for (const error of errors) expect(error).toMatch(/is possibly '(null|undefined)'/);
  return {
    babel: !helpers.test(compileWithBabel(source, { ts: true, options: { runtimeModule } })),
    compile: !helpers.test(compileText(source, { filename, runtimeModule }).code),
    eject: !helpers.test(project.read(filename)),
    "pipe-tsc": errors.length === 0,
  };
}

function warns({ source, filename }, rule) {
  const config = { files: ["*.ts"], languageOptions: { parserOptions: { runtimeModule } } };
  const messages = new Linter().verify(source, [config, pipes.configs.recommended].flat(), filename);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.some(({ ruleId }) => ruleId.endsWith(rule));
}

const everyTool = (answer) => ({
  babel: answer,
  compile: answer,
  eject: answer,
  "pipe-tsc": answer,
  eslint: answer,
});

test.each(adverbs)("an adverb as $spelling is ours: $isOurs", (file) => {
  const answers = { ...answersOfCompilers(file, /pausable/), eslint: warns(file, "no-default-in-maybe") };
  expect(answers).toEqual(everyTool(file.isOurs));
});

test.each(modifiers)("a modifier as $spelling is ours: $isOurs", (file) => {
  const lazy = lazyModifiers[modifiers.indexOf(file)];
  const answers = {
    ...answersOfCompilers(file, /runBlock|inContext/),
    eslint: warns(lazy, "no-unused-iterator"),
  };
  expect(answers).toEqual(everyTool(file.isOurs));
});
