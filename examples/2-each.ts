// These adverbs run the rest of the pipeline for every value. The first one says what the pipeline gives.
import { filter, find, first, list, map, sum } from "pipe-adverbs/runtime";

const numbers = [1, 2, 3];

console.log(numbers |@map> % * 10); // => [ 10, 20, 30 ]
console.log(numbers |@filter> % > 1); // => [ 2, 3 ]
console.log(numbers |@find> % > 1); // => 2
console.log(numbers |@sum> % * 10); // => 60

// To go on with the whole result, end the pipeline with parentheses.
console.log((numbers |@filter> % > 1) |> %.join(" and ")); // => 2 and 3

// `list` joins the iterables that its body gives, so one value can become none, one or several.
console.log(numbers |@list> % > 1 ? [% * 10] : []); // => [ 20, 30 ]
console.log(numbers |@list> [%, -%]); // => [ 1, -1, 2, -2, 3, -3 ]

// A second adverb makes an inner loop. Each step has a new %, so name a value that a later step needs.
const orders = [
  { id: "A", items: ["tea", "milk"] },
  { id: "B", items: ["jam"] },
];
const lines = orders |@list: order> order.items |@map> `${order.id}:${%}`;
console.log(lines); // => [ 'A:tea', 'A:milk', 'B:jam' ]

// `each` is like `list`, but gives a lazy iterator, so its input may be endless.
function* naturals() {
  for (let n = 1; ; n++) yield n;
}
const [a, b, c] = naturals() |@each> % % 2 === 1 ? [%] : [] |@each> [% ** 2];
console.log(a, b, c); // => 1 9 25

// `first` gives the first value that `list` would, and reads no further.
console.log(naturals() |@first> % ** 2 > 50 ? [`${%} squared`] : []); // => 8 squared
