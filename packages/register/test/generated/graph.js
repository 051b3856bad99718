// Generates three modules that import each other. They report through `log`, and `later` runs a function once
// all of them have loaded. In the tables, `$` is a variable and `#` is the name of an export.
const { LAYOUTS, layOut } = require("../../../../test/property/layout");

/** Each may be assigned to. */
const VARIABLES = [
  "export let $ = 1;",
  "export let $ = 2;",
  "export let $;",
  "export var $ = 3;",
  "export let $Other = 4, $ = $Other + 1;",
  "export let [, $ = 6] = items(0, undefined, 7);",
  "export let { key: [$], ...$Rest } = { key: items(8), more: 9 };",
  "export let [$] = items(10);\nexport { $ as # };",
  "let $ = 11;\nexport { $ as # };",
  "export { $, $ as # };\nlet [...$] = items(12);",
  'let $ = 13;\nexport { $ as "#-" };',
  "let $ = 14;\nexport { $ as default };",
  "if (log) { var $ = 15; }\nexport { $ };",
  "for (var $ of items(16, 17)) log($);\nexport { $ as # };",
  "for (var [$] = items(18); !log; ) {}\nexport { $ };",
  "export function $() { return [$.name, typeof this]; }",
  "export default function $() { return typeof this; }",
  "export class $ { static self = $.name; }",
  "export default class $ {}",
];

const CONSTANTS = [
  "export const $ = 19;",
  "export const $ = function () { return [$.name, typeof this]; };",
  "export const $ = class { static own = this.name; };",
  "export const $Other = 0, $ = () => $.name;",
  "const $ = 20;\nexport default $;",
  "const $ = 21;\nexport default ($, { $ });",
  "const $ = 22;\nexport default function () { return [$, typeof this]; }",
  "const $ = 23;\nexport default class { static n = $; }",
  "const $ = 24;\nexport default async function* () { yield $; }",
  "const $ = 25;\nexport default () => $;",
  "export { $ as # };\nfunction $() { return typeof this; }",
];

const WRITES = [
  "log($ = 30);",
  "log(($) = 31);",
  "log($ -= 1);",
  "log($++, --$);",
  "$--;",
  "log($ &&= 32, $ ??= 33);",
  "log([$] = items(34, 35));",
  "[, ...$] = items(36, 37);",
  "[$ = 38, log.own] = items();",
  "({ $ } = { $: 39 });",
  "log({ $ = 40 } = { more: 41 });",
  "({ key: [$] } = { key: items(42) });",
  "({ key: log.own, ...$ } = { key: 43, more: 44 });",
  "for ($ of items(45, 46)) log($);",
  "for ([$] of [items(47)]) {}",
  "outer: for ({ $ = 48 } of [{}]) continue outer;",
  "for ($ in { key: 49 }) {}",
  "for ($ = 50; $ < 52; $++) {}",
  "(($) => { $ = 53; [$] = [54]; $++; })();",
];

const READS = [
  "log($, $?.name);",
  "log({ $ }, { [typeof $]: 1, $: 2 }, { $: 3 }.$);",
  "attempt(() => [$(), $?.(), ($)(), $``]);",
  "try {\n$();\n$``;\n} catch {}",
  "attempt(() => [new $, new $.constructor().constructor === $.constructor]);",
  "attempt(() => class extends $ {}.prototype instanceof $);",
  "log((({ own = $ }) => own)({}), (({ $ = 60 }) => ({ $ }))({}));",
  "log((function (own = $) { var $ = 61; return [own, $]; })());",
  "log((function $() { return $.name; })(), class $ { static own = $.name; }.own);",
  "log(new (class { $ = $; static { let $ = 62; log($); } })());",
  "if (log) { let $ = 63; log({ $ }); }",
  "if (log) { log($()); function $() { return 64; } }",
  "try { throw 65; } catch ($) { log($); }",
  "switch (typeof $) { case 0: let $; default: log(66); }",
  "$: for (const own of [$]) { log(own); continue $; }",
  "log(typeof this, (() => this)());",
  "((exports) => log($, { exports }))(67);",
];

/** Each declares `$`, and some export it again. `NAME` is an export of the module `FROM`. */
const IMPORTS = [
  "import { NAME as $ } from FROM;",
  "import { NAME as $ } from FROM;\nexport { $ };",
  "export { $ as # };\nimport { NAME as $ } from FROM;",
  "import * as $ from FROM;",
  "import * as $ from FROM;\nexport { $ };",
];

const DEFAULT_IMPORTS = [
  "import $ from FROM;",
  "import $, * as $All from FROM;\nlater(() => log($All));",
  "import $ from FROM;\nexport { $, $ as # };",
];

const PASSING_ON = ["export { NAME as # } from FROM;", "export * as # from FROM;", "import FROM;"];

/** @param random Gives a whole number below its argument. */
function generateGraph(random) {
  const pick = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: random(most + 1) }, make);
  const fill = (template, name) => template.replaceAll("$", name).replaceAll("#", `${name}Export`);
  let names = 0;

  function declare() {
    const module = { lines: [], links: [], later: [], exports: [], variables: [] };
    for (const isConstant of [false, ...some(2, () => random(3) === 0)]) {
      const name = `v${names++}`;
      const usable = (template) => !(template.includes("default") && module.exports.includes("default"));
      const text = fill(pick((isConstant ? CONSTANTS : VARIABLES).filter(usable)), name);
      // The last name that it exports.
      module.exports.push(
        text.includes("default") ? "default" : (/"?\w+Export(-")?/.exec(text)?.[0] ?? name),
      );
      const uses = () => some(2, () => fill(pick(isConstant || random(2) ? READS : WRITES), name));
      module.lines.push(text, ...uses());
      module.later.push(...uses());
    }
    return module;
  }

  /** A value that comes from the first module does not exist until all have loaded. */
  function link(module, target, from) {
    const [name, exported] = [`i${names++}`, pick(target.exports)];
    const isImport = random(3) > 0;
    const imports = exported === "default" && random(2) ? DEFAULT_IMPORTS : IMPORTS;
    const passingOn = target === modules[0] ? PASSING_ON : [...PASSING_ON, "export * from FROM;"];
    const template = pick(isImport ? imports : passingOn);
    module.links.push(fill(template, name).replace("NAME", exported).replace("FROM", JSON.stringify(from)));
    module.isInCircle ||= target === modules[0] || target.isInCircle;
    if (template.includes("#")) module.exports.push(`${name}Export`);
    if (!isImport) return;
    module.later.push(`log(${name});`, fill(pick(READS), name));
    if (target !== modules[0] && !target.isInCircle) module.lines.push(fill(pick(READS), name));
  }

  const modules = [declare(), declare(), declare()];
  for (const [from, to] of [
    ...some(1, () => [2, 0]),
    [1, 2],
    ...some(1, () => [1, 2]),
    [0, 1],
    [0, pick([1, 2])],
  ])
    link(modules[from], modules[to], `./m${to}.mjs`);

  const layout = pick(LAYOUTS);
  return modules.map(({ lines, links, later }, index) => {
    const body = [`log(${index});`, ...lines, `later(() => {\n${later.join("\n")}\n});`];
    return layOut((random(2) ? [...links, ...body] : [...body, ...links]).join("\n"), layout);
  });
}

module.exports = { generateGraph };
