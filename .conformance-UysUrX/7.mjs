"use strict";

const total = (rows) => {
  let sum = 0;
  rows: for (let index = 0; index < rows.length; index++) {
    switch (rows[index].kind) {
      case "skip":
        continue;
      case "stop":
        break rows;
      case "free":
        return 0;
    }
    const price = rows[index].price;
    /* istanbul ignore next */
    if (price === null || price === void 0) return price;
    sum += price;
  }
  return sum;
};
assert.equal(
  total([
    {
      price: 1,
    },
    {
      kind: "skip",
    },
    {
      price: 2,
    },
    {
      kind: "stop",
    },
    {},
  ]),
  3,
);
assert.deepEqual(
  [
    total([
      {
        price: null,
      },
    ]),
    total([
      {
        kind: "free",
      },
      {},
    ]),
  ],
  [null, 0],
);
