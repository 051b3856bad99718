// Random programs with pipelines, as trees of forms. print.js turns one into source.
const fc = require("fast-check");
const { LAYOUTS } = require("../layout");
const { FORMS } = require("./forms");
const { chooseNames } = require("./names");
const { fits, moduleScope, scopeOf } = require("./scope");

/** Roughly how many forms a program has. Small ones meet more kinds of fault for the same time. */
const SIZES = [...Array(60).fill(4), ...Array(45).fill(7), ...Array(18).fill(14), ...Array(4).fill(30), 90];

/** Where there is room a form mostly has holes, and where there is none it seldom has. */
function choicesAmong(table, leafFactor) {
  const forms = table.map((form) => ({
    form,
    weight: form.weight * (form.holes.length > 0 ? 1 : leafFactor),
  }));
  return { forms, total: forms.reduce((sum, { weight }) => sum + weight, 0) };
}

const CHOICES = Object.fromEntries(
  Object.entries(FORMS).map(([sort, table]) => [
    sort,
    { large: choicesAmong(table, 0.05), small: choicesAmong(table, 1000) },
  ]),
);

const some = (node, test) => test(node) || node.parts.some((part) => some(part, test));

/** The parts of a node that see the same topic as it does. */
const sharingTopic = (node) => (node.adverb ? node.parts.toSpliced(1, 1) : node.parts);
const usesTopic = (node) => node.form.isTopic || sharingTopic(node).some(usesTopic);

/** Puts the topic in place of the last leaf that can be one. Gives undefined if none can. */
function withTopic(node, sort, scope) {
  if (node.parts.length === 0) {
    const form = FORMS[sort].find((form) => form.isTopic && fits({ form }, scope));
    return form && { ...node, form };
  }
  for (const part of sharingTopic(node).toReversed()) {
    const index = node.parts.indexOf(part);
    const changed = withTopic(part, node.form.holes[index].sort, scope);
    if (changed) return { ...node, parts: node.parts.with(index, changed) };
  }
}

function generate(random, mayBeTyped) {
  const pick = (options) => options[random.nextInt(0, options.length - 1)];
  const fraction = () => random.nextInt(1, 1e6) / 1e6;

  function chooseForm(sort, size) {
    const { forms, total } = CHOICES[sort][size > 1 ? "large" : "small"];
    let rest = fraction() * total;
    return forms.find(({ weight }) => (rest -= weight) <= 1e-9).form;
  }

  function chooseNode(sort, scope, size) {
    const form = chooseForm(sort, size);
    const node = { form, name: pick(scope.names), id: random.nextInt(0, 9) };
    if (!fits(node, scope)) return chooseNode(sort, scope, size);
    if (!form.adverbs) return node;
    const adverb = pick(form.adverbs);
    const mayBind = adverb !== "plain" && ["value", "thing"].includes(form.topic);
    return {
      ...node,
      adverb,
      spelling: pick(["bare", "bare", "bare", "bare", "qualified", "by value"]),
      binding: mayBind && pick([false, false, false, "name", "name", "name", "pattern"]),
    };
  }

  function grow(sort, scope, size) {
    const node = chooseNode(sort, scope, size);
    const shares = node.form.holes.map(fraction);
    const total = shares.reduce((sum, share) => sum + share, 0);
    const parts = node.form.holes.map(({ sort }, index) => {
      const share = ((size - 1) * shares[index]) / total;
      const inside = scopeOf(node, index, scope);
      const isBody = node.adverb && index === 1;
      // A statement or a body that is only a leaf tests little.
      const part = grow(sort, inside, sort === "statement" || isBody ? Math.max(share, 1.5) : share);
      const wantsTopic = isBody && !node.binding && !usesTopic(part);
      return (wantsTopic && withTopic(part, sort, inside)) || part;
    });
    return { ...node, parts };
  }

  const names = chooseNames(pick);
  const file = {
    isTyped: mayBeTyped && pick([false, false, true]),
    layout: pick(LAYOUTS),
    names,
    outerNames: names.filter(() => pick([true, true, false])),
    // What the test does to a generator, before it reads it to its end.
    calls: Array.from({ length: random.nextInt(0, 3) }, () => pick(["next", "next", "throw", "return"])),
  };
  const size = pick(SIZES);
  for (;;) {
    const tree = grow("module", moduleScope(file), size);
    if (some(tree, (node) => node.adverb)) return { ...file, tree };
  }
}

/** This shrinks nothing: compare.js does that, with smaller.js, for many candidates at once. */
class Programs extends fc.Arbitrary {
  constructor(mayBeTyped) {
    super();
    this.mayBeTyped = mayBeTyped;
  }
  generate(random) {
    return new fc.Value(generate(random, this.mayBeTyped), undefined);
  }
  canShrinkWithoutContext() {
    return false;
  }
  shrink() {
    return fc.Stream.nil();
  }
}

/** `programs` are JavaScript. A third of `mixedPrograms` are TypeScript. */
module.exports = { programs: new Programs(false), mixedPrograms: new Programs(true) };
