// A thing is a function that records all that a program does to it, so that no reordering goes unseen.

/**
 * The `log` and `effectCount` of the program that is running. With a prototype for each program in place of
 * this, making things would take half the time of the test.
 */
let world;

const members = {
  __proto__: Function.prototype,
  use(...args) {
    return world.log(`${this?.label}.use`, args)[0];
  },
  /** An adverb. */
  through(input, body) {
    return body(world.log(`${this.label}.through`, input));
  },
  /** Stands for a plain property that every effect replaces. */
  get inner() {
    return makeThing(`inner@${world.effectCount()}`);
  },
  get next() {
    world.log(`${this.label}.next`);
    return this.inner;
  },
  get slot() {
    return world.log(`${this.label}.slot`, world.effectCount());
  },
  set slot(value) {
    world.log(`${this.label}.slot =`, value);
  },
  [Symbol.toPrimitive]() {
    return world.log(`${this.label} converted`, world.effectCount());
  },
};

function makeThing(label) {
  function thing(...args) {
    if (new.target) this.label = `new ${label}`;
    const [first] = world.log(`${label} called on ${this?.label}`, args);
    return new.target ? this : first;
  }
  Object.setPrototypeOf(thing, members);
  thing.prototype = members;
  thing.label = label;
  return thing;
}

function recordThingsIn(next) {
  world = next;
}

module.exports = { makeThing, recordThingsIn };
