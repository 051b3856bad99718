// What may stand at a place in a generated program. The generator and the printer both walk with it.
const { FACTORIES } = require("./forms/shared");

const NO_JUMPS = { inLoop: false, label: undefined, loopLabel: undefined, labels: 0 };

/** `bodies` are those of the steps between a place and its function. */
const ARROW = { ...NO_JUMPS, awaits: false, yields: false, returns: true, bodies: [] };
const ASYNC_ARROW = { ...ARROW, awaits: true };
const FUNCTION = { ...ARROW, hasThis: true, hasSuper: false, hasArguments: false };
const MEMBER = { ...FUNCTION, hasSuper: true };

function moduleScope({ isTyped, names, outerNames }) {
  const declared = Object.fromEntries(outerNames.map((name) => [name, "const"]));
  return { ...ASYNC_ARROW, returns: false, isTyped, names, declared };
}

function fits(node, scope) {
  const { isTyped, pause, needs } = node.form;
  if (isTyped && !scope.isTyped) return false;
  if (pause && !(pause === "await" ? scope.awaits : scope.yields)) return false;
  return !needs || Boolean(needs(scope, node));
}

/** The scope of the node's part at `index`. */
function scopeOf(node, index, outer) {
  const { form, name } = node;
  if (form.adverbs) return index === 1 ? bodyScope(node, outer) : outer;
  const changes = typeof form.scope === "function" ? form.scope(outer) : form.scope;
  const scope = { ...outer, ...changes, ...form.holes[index].scope };
  if (!form.declares) return scope;
  const isLast = index === form.holes.length - 1;
  return { ...scope, declared: { ...scope.declared, [name]: isLast && form.declares } };
}

/** The printer notes in `body` what it meets there. */
function bodyScope({ form, adverb, binding, name }, outer) {
  const depth = (outer.body?.depth ?? 0) + 1;
  const body = { depth, topicSort: form.topic, usesTopic: false, awaits: false, yields: false };
  return {
    ...outer,
    body,
    bodies: [...outer.bodies, body],
    yields: outer.yields && !FACTORIES.includes(adverb),
    declared: binding ? { ...outer.declared, [name]: "const" } : outer.declared,
  };
}

module.exports = { ARROW, ASYNC_ARROW, FUNCTION, MEMBER, fits, moduleScope, scopeOf };
