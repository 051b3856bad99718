// Blocks for RxJS. An observable gives many values, so this modifier is written method by method.
import { combineLatest, concat, defer, EMPTY, of, Subject, switchMap, type Observable } from "rxjs";

export const observable = {
  // Each new value stops what the rest of the block began for the one before.
  applyFrom: <Value, Next>(input: Observable<Value>, rest: (value: Value) => Observable<Next>) =>
    input.pipe(switchMap(rest)),
  all: <Values extends unknown[]>(...inputs: { [Index in keyof Values]: Observable<Values[Index]> }) =>
    combineLatest<Values>(inputs),
  yield: <Value>(value: Value) => of(value),
  combine: <First, Rest>(first: Observable<First>, rest: Observable<Rest>) => concat(first, rest),
  delay: <Value>(body: () => Observable<Value>) => defer(body),
  zero: () => EMPTY,
};

const prices = new Subject<number>();
const counts = new Subject<number>();

// Its type is Observable<string | number>.
export const totals = in @observable {
  yield "waiting";
  const price =* prices and count =* counts;
  if (count > 0) yield price * count;
};

const subscription = totals.subscribe(console.log); // => waiting
prices.next(5);
counts.next(2); // => 10
prices.next(6); // => 12
counts.next(0);
counts.next(3); // => 18

console.log(prices.observed, counts.observed); // => true true
subscription.unsubscribe();
console.log(prices.observed, counts.observed); // => false false
