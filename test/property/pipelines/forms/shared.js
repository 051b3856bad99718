// What several tables of forms use.
const { form } = require("./form");

/** The adverbs that give what their body gives. */
const AT_ONCE = ["plain", "plain", "plain", "plain", "null", "maybe", "maybe", "maybe"];

/** The adverbs that a program declares for itself. */
const CUSTOM = ["twice", "guard", "retry", "relay", "scaler.shift"];

/** `%`, where the topic is of one of these sorts. */
const topic = (weight, ...sorts) =>
  form("%", { weight, isTopic: true, needs: ({ body }) => sorts.includes(body?.topicSort) });

const isVariable = (scope, { name }) => scope.declared[name] === "let";

module.exports = { AT_ONCE, CUSTOM, isVariable, topic };
