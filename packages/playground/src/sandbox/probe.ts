import type { Report } from "../messages";
import { cut, dataAt, describe, describeIterator, type Limits } from "./describe";
import { canOverhear, overhear } from "./iterators";

const VALUES_SHOWN = 5;
const LIMITS: Limits = { depth: 3, entries: 6, length: 60 };

type Show = (text: string, isUnread?: boolean) => void;

interface SeenIterator {
  iterator: Iterator<unknown> | AsyncIterator<unknown>;
  isUnread: boolean;
  earlier?: SeenIterator;
}

export interface Probe {
  /** What the watched program calls. It reports the first few values at once, since the program may never end. */
  see<Value>(watch: number, value: Value): Value;
  /** Reads a few values from each iterator that nothing has read. This runs the program's code. */
  readUnread(): Promise<void>;
}

export function createProbe(report: (report: Report) => void): Probe {
  const counts: Record<number, number> = Object.create(null);
  let latest: SeenIterator | undefined;

  return {
    see(watch, value) {
      const index = counts[watch] ?? 0;
      if (index > VALUES_SHOWN) return value;
      counts[watch] = index + 1;
      const show: Show = (text, isUnread) =>
        report({ type: "value", watch, index, text: cut(text, 2 * LIMITS.length), isUnread });

      if (index === VALUES_SHOWN) show("…");
      else if (!canOverhear(value)) show(describe(value, LIMITS));
      else showAsRead((latest = { iterator: value, isUnread: true, earlier: latest }), show);
      return value;
    },

    // The latest goes first, since it may draw on earlier ones.
    async readUnread() {
      for (let seen = latest; seen; seen = seen.earlier) {
        if (!seen.isUnread) continue;
        try {
          for (let i = 0; i <= VALUES_SHOWN; i++) if ((await seen.iterator.next()).done) break;
        } catch {
          // The program never met this error. The values that led up to it still show.
        }
      }
    },
  };
}

function showAsRead(seen: SeenIterator, show: Show): void {
  let read = "";
  let count = 0;
  show(describeIterator(seen.iterator, "…"), true);
  overhear(seen.iterator, (result) => {
    if (count === VALUES_SHOWN) return;
    seen.isUnread = false;
    const done = dataAt(result, "done");
    // An async iterator gives a promise, and to listen to that would mark it as handled.
    if (done === false) read += `${read && ", "}${describe(dataAt(result, "value"), LIMITS)}`;
    count = done === false ? count + 1 : VALUES_SHOWN;
    show(describeIterator(seen.iterator, done ? read : `${read}${read && ", "}…`));
  });
}
