// The source of a generated program. Its free names come from world.js.
const { ASSIGNMENT, BINARY, CONDITIONAL, PIPELINE } = require("./forms/form");
const { FACTORIES } = require("./forms/shared");
const { layOut } = require("../layout");
const { write } = require("./write");

const BUILT_INS = ["maybe", "each", "asyncEach", "awaiting"];
const STANDARD = ["list", "first", "map", "filter", "find", "sum"];

const importOf = (names) => `import ${names} from "pipe-adverbs/runtime";`;

/** By the name that a step's adverb starts with. interpret.js has what each does. */
const DECLARATIONS = {
  ...Object.fromEntries([...STANDARD, ...FACTORIES].map((name) => [name, importOf(`{ ${name} }`)])),
  runtime: importOf("* as runtime"),
  twice: 'const twice = (given, body) => [body(given), body(log("twice", given))];',
  guard: `function guard(given, body) {
try { return body(given); } catch (error) { return caught(error); } finally { log("finally"); }
}`,
  retry: `${importOf("{ defineAdverb }")}
const retry = defineAdverb(function* (given, body) {
try { return yield* body(given); } catch (error) { return yield* body(caught(error)); } finally { log("done"); }
});`,
  relay: 'const relay = opaque((given, body) => body(log("relay", given)));',
  scaler: "const scaler = { by: 7, shift(given, body) { return [this.by, given |@null> body(%)]; } };",
};

function print(program) {
  const { names, layout } = program;
  const declarations = new Set();

  /** A variable of the program may hide an adverb's name, or `Adverb`. */
  function adverbOf({ adverb, spelling, parts }, writePart) {
    const extra = parts[2] && writePart(2, { level: ASSIGNMENT });
    if (adverb === "through") return `${/^[\w.]+$/.test(extra) ? extra : `(${extra})`}.through`;
    const isQualified = extra || spelling !== "bare" || names.includes(adverb);
    const owner = BUILT_INS.includes(adverb) && !names.includes("Adverb") ? "Adverb" : "runtime";
    const path = isQualified && [...BUILT_INS, ...STANDARD].includes(adverb) ? `${owner}.${adverb}` : adverb;
    declarations.add(DECLARATIONS[path.split(".")[0]]);
    const text = FACTORIES.includes(adverb) ? `${path}(1)` : path;
    if (extra) return `opaque(${text}, ${extra})`;
    if (spelling !== "by value") return text;
    return adverb.includes(".") ? `(${text})` : `opaque(${text})`;
  }

  function topic({ body }) {
    body.usesTopic = true;
    return "%";
  }

  function endingOf({ binding, name, id }, scope, body) {
    if (binding === "name") return `: ${name}`;
    if (!binding) return body.usesTopic && id > 0 ? "" : ":";
    return `: { length: ${name} = ${scope.body?.topicSort === "value" ? topic(scope) : id} }`;
  }

  function step(node, writePart, { scope, body, inputLevel = BINARY }) {
    const input = writePart(0, { level: inputLevel });
    // A conditional needs no parentheses after an adverb, and there it ends at the next pipe operator.
    const level = node.adverb === "plain" ? BINARY : CONDITIONAL;
    const rest = writePart(1, { level: node.parts[1].adverb ? PIPELINE : level, inputLevel: level });
    const joined = (operator, rest) => input + layout.before + operator + layout.after + rest;
    if (node.adverb === "plain") return joined("|>", body.usesTopic ? rest : `(%, ${rest})`);
    return joined(`|@${adverbOf(node, writePart)}${endingOf(node, scope, body)}>`, rest);
  }

  const text = write(program, {
    step,
    topic,
    templateOf: (form) => form.text,
    pause: (operator, operand) => `${operator} ${operand}`,
  });
  return layOut([...declarations, text].filter(Boolean).join("\n"), layout);
}

module.exports = { print };
