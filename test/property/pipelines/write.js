// Writes a tree of forms as text. A notation says how to write what is not plain JavaScript: print.js has the
// one with pipes, and reference.js the one that calls the interpreter.
const { HOLE, SEQUENCE } = require("./forms/form");
const { moduleScope, scopeOf } = require("./scope");

/** What a program declares, if its text has the name. The modules are in world.js. */
const DECLARATIONS = {
  db: 'import { db } from "./live.js";',
  handler: 'import { handler } from "./live.js";',
  state: 'import { state } from "./live.js";',
  fixed: 'import { fixed } from "./live.js";',
  tool: 'import { tool } from "a-package";',
  config: 'import { config } from "a-package";',
  held: "let held;\nonEffect((thing) => (held = thing));",
  box: "const box = {};\nonEffect((thing) => (box.inner = thing));",
  swapped: "function swapped() {}\nonEffect((thing) => (swapped = thing));",
  local: 'function local(given) {\nreturn log("local", given);\n}',
};

function write(program, notation) {
  /** `inputLevel` is for a step: how loosely its input may bind. */
  function part(node, scope, { level, leads, inputLevel }) {
    const text = bare(node, scope, inputLevel);
    const needsParentheses = node.form.level > level || (leads && /^(\{|function\b|class\b)/.test(text));
    return needsParentheses ? `(${text})` : text;
  }

  function bare(node, scope, inputLevel) {
    const { form, parts } = node;
    const scopes = parts.map((_, index) => scopeOf(node, index, scope));
    const writePart = (index, hole) => part(parts[index], scopes[index], hole);
    if (form.adverbs) return notation.step(node, writePart, { scope, body: scopes[1].body, inputLevel });
    if (form.isTopic) return notation.topic(scope);

    const texts = form.holes.map((hole, index) => writePart(index, hole));
    const { label, loopLabel } = scopes[0] ?? scope;
    const words = {
      name: node.name,
      id: node.id,
      limit: [9, 9, 1, 2][node.id % 4],
      label,
      loopLabel,
      this: scope.hasThis ? "this" : "null",
    };
    let count = 0;
    const text = notation
      .templateOf(form)
      .replace(HOLE, () => `$${++count}`)
      .replace(/\$(\w+)/g, (whole, word) => words[word] ?? texts[word - 1] ?? whole);
    return form.pause ? notation.pause(form.pause, text, scope) : text;
  }

  const text = part(program.tree, moduleScope(program), { level: SEQUENCE });
  const words = new Set(text.match(/\w+/g));
  return [
    ...Object.keys(DECLARATIONS).flatMap((name) => (words.has(name) ? DECLARATIONS[name] : [])),
    ...program.outerNames.map((name) => `const ${name} = "outer";`),
    text,
  ].join("\n");
}

module.exports = { write };
