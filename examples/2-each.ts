// `each` runs the rest of the pipeline for every value, and joins the iterables that come out.
const numbers = [1, 2, 3];

// Give one value to map, none to filter, or several to expand.
console.log(...(numbers |@each> [% * 10])); // => 10 20 30
console.log(...(numbers |@each> % > 1 ? [%] : [])); // => 2 3
console.log(...(numbers |@each> [%, -%])); // => 1 -1 2 -2 3 -3

// Name a value to use it in later steps, where % has moved on.
const orders = [
  { id: "A", items: ["tea", "milk"] },
  { id: "B", items: ["jam"] },
];
const lines = orders |@each: order> order.items |@each> [`${order.id}:${%}`];
console.log(...lines); // => A:tea A:milk B:jam

// The result is a lazy iterator, so the input may be endless.
function* naturals() {
  for (let n = 1; ; n++) yield n;
}
const [first, second, third] = naturals() |@each> % % 2 === 1 ? [%] : [] |@each> [% ** 2];
console.log(first, second, third); // => 1 9 25
