import type { Report } from "../messages";
import { cut, dataAt, describe, describeIterator, isIterator, type Limits } from "./describe";
import { overhear } from "./iterators";

const VALUES_SHOWN = 5;
const LIMITS: Limits = { depth: 3, entries: 6, length: 60 };

/** What the watched program calls. It reports the first few values at once, since the program may never end. */
export function createProbe(report: (report: Report) => void): <Value>(watch: number, value: Value) => Value {
  const counts: Record<number, number> = Object.create(null);
  return (watch, value) => {
    const index = counts[watch] ?? 0;
    if (index > VALUES_SHOWN) return value;
    counts[watch] = index + 1;
    const show = (text: string): void =>
      report({ type: "value", watch, index, text: cut(text, 2 * LIMITS.length) });
    show(index === VALUES_SHOWN ? "…" : describe(value, LIMITS));
    if (index < VALUES_SHOWN && typeof value === "object" && value && isIterator(value))
      showAsRead(value, show);
    return value;
  };
}

function showAsRead(iterator: object, show: (text: string) => void): void {
  let [read, count] = ["", 0];
  overhear(iterator, (result) => {
    if (count === VALUES_SHOWN) return;
    const isDone = dataAt(result, "done");
    if (!isDone) read += `${count > 0 ? ", " : ""}${describe(dataAt(result, "value"), LIMITS)}`;
    count = isDone ? VALUES_SHOWN : count + 1;
    show(describeIterator(iterator, isDone ? read : `${read}, …`));
  });
}
