// What several tables of forms use.
const { form } = require("./form");

/** The adverbs that give what their body gives. */
const AT_ONCE = ["plain", "plain", "plain", "plain", "null", "maybe", "maybe", "maybe"];

/** The adverbs that take a limit. A `yield` cannot stand in their body. */
const FACTORIES = ["concurrently", "streaming"];

/** The adverbs that a program declares for itself. */
const CUSTOM = ["twice", "guard", "retry", "relay", "scaler.shift"];

const COMPARISONS = ["== null", "!= null", "=== void 0", "!== null", '=== "text"', "== 1", "instanceof Base"];

/** `%`, where the topic is of one of these sorts. */
const topic = (weight, ...sorts) =>
  form("%", { weight, isTopic: true, needs: ({ body }) => sorts.includes(body?.topicSort) });

const isDeclared = (scope, { name }) => scope.declared[name];
const isVariable = (scope, { name }) => scope.declared[name] === "let";

module.exports = { AT_ONCE, COMPARISONS, CUSTOM, FACTORIES, isDeclared, isVariable, topic };
