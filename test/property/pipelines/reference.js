// What a generated program means, as text that shares nothing with any back end. The engine runs the plain
// JavaScript, and each step becomes a call of interpret.js, which is `$` here.
//
//   x |@each> f(%)         $.now($.adverbs.each(x, $.arrow(($topic1) => f($topic1)), …))
//   x |@maybe> await %     (await $.inAsync($.adverbs.maybe(x, function* ($topic1) {
//                            return yield ["await", $topic1];
//                          }, …)))[0]
const { ASSIGNMENT } = require("./forms/form");
const { write } = require("./write");

const topic = ({ body }) => `$topic${body.depth}`;

/** A body that pauses is a generator, which yields each `await` and `yield` to the function around it. */
function pause(operator, operand, { bodies }) {
  for (const body of bodies) body[operator === "await" ? "awaits" : "yields"] = true;
  return bodies.length > 0 ? `(yield ["${operator}", ${operand}])` : `${operator} ${operand}`;
}

function declarationOf({ binding, name, id }, scope, body) {
  if (!binding) return "";
  const fallback = scope.body?.topicSort === "value" ? topic(scope) : id;
  return `const ${binding === "name" ? name : `{ length: ${name} = ${fallback} }`} = ${topic({ body })};`;
}

function step(node, writePart, { scope, body }) {
  const [input, rest, extra = "null"] = node.parts.map((_, index) => writePart(index, { level: ASSIGNMENT }));
  const { awaits, yields } = body;
  const [parameter, block] = [topic({ body }), `{ ${declarationOf(node, scope, body)} return ${rest}; }`];
  const self = scope.hasThis ? "this" : "null";
  const callback =
    awaits || yields
      ? `function* (${parameter}) ${block}.bind(${self})`
      : `$.arrow((${parameter}) => ${block})`;
  const run = `$.adverbs["${node.adverb}"](${input}, ${callback}, { awaits: ${awaits}, yields: ${yields}, extra: ${extra} })`;

  if (!awaits && !yields) return `$.now(${run})`;
  if (scope.bodies.length > 0) return `(yield* ${run})`;
  if (!scope.yields) return `(await $.inAsync(${run}))[0]`;
  return scope.awaits ? `(yield* $.inAsyncGenerator(${run}))[0]` : `(yield* $.inGenerator(${run}))`;
}

const referenceOf = (program) =>
  write(program, { step, topic, pause, templateOf: (form) => form.means ?? form.text });

module.exports = { referenceOf };
