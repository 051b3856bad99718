// These adverbs run the rest of the pipeline for every value. The first one says what the pipeline gives.
import { first, list, map, sum } from "pipe-adverbs/runtime";

const numbers = [1, 2, 3];

console.log(numbers |@map> % * 10); // => [ 10, 20, 30 ]
console.log(numbers |@sum> % * 10); // => 60

// `list` joins the iterables that come out. Give none to filter, or several to expand.
console.log(numbers |@list> % > 1 ? [%] : []); // => [ 2, 3 ]
console.log(numbers |@list> [%, -%]); // => [ 1, -1, 2, -2, 3, -3 ]

// `each` adds an inner loop. Name a value to use it in later steps, where % has moved on.
const orders = [
  { id: "A", items: ["tea", "milk"] },
  { id: "B", items: ["jam"] },
];
const lines = orders |@list: order> order.items |@each> [`${order.id}:${%}`];
console.log(lines); // => [ 'A:tea', 'A:milk', 'B:jam' ]

// Standing first, `each` gives a lazy iterator, so the input may be endless. `first` stops at one value.
function* naturals() {
  for (let n = 1; ; n++) yield n;
}
const [a, b, c] = naturals() |@each> % % 2 === 1 ? [%] : [] |@each> [% ** 2];
console.log(a, b, c); // => 1 9 25
console.log(naturals() |@first> % ** 2 > 50 ? [%] : []); // => 8
