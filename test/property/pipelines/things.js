// A thing is an object that records all that a program does to it, so that no reordering goes unseen.

/** @param effectCount Gives the number of effects so far. */
function thingMaker(log, effectCount) {
  const members = {
    __proto__: Function.prototype,
    use(...args) {
      return log(`${this?.label}.use`, args)[0];
    },
    /** An adverb. */
    through(input, body) {
      return body(log(`${this.label}.through`, input));
    },
    /** Stands for a plain property that every effect replaces. */
    get inner() {
      return make(`inner@${effectCount()}`);
    },
    get next() {
      log(`${this.label}.next`);
      return this.inner;
    },
    get slot() {
      return log(`${this.label}.slot`, effectCount());
    },
    set slot(value) {
      log(`${this.label}.slot =`, value);
    },
    [Symbol.toPrimitive]() {
      return log(`${this.label} converted`, effectCount());
    },
  };

  function make(label) {
    function thing(...args) {
      if (new.target) this.label = `new ${label}`;
      const [first] = log(`${label} called on ${this?.label}`, args);
      return new.target ? this : first;
    }
    Object.setPrototypeOf(thing.prototype, members);
    return Object.assign(Object.setPrototypeOf(thing, members), { label });
  }
  return make;
}

module.exports = { thingMaker };
