// Every name that ejected code gains comes from here, so that no two of them meet.
import type { FreshNames } from "@pipe-adverbs/parser/meaning";

export class NewNames {
  private readonly reusable = new Set<string>();
  private readonly slots = new Set<string>();

  constructor(private readonly fresh: FreshNames) {}

  /** A name such as `topic` or `run`, which other scopes may get too. `isInUse` knows those of this scope. */
  scoped(base: string, isInUse: (name: string) => boolean): string {
    const name = this.fresh.numbered(base, isInUse);
    this.reusable.add(name);
    return name;
  }

  /** A name that nothing else in the file has or will get. It is for imports, and for bases that users chose. */
  unique(base: string): string {
    return this.fresh.claim(this.fresh.numbered(base, (name) => this.reusable.has(name)));
  }

  /** A name for a slot, whose value is read as `name.value`. */
  slot(base: string): string {
    const name = this.unique(`${base}Slot`);
    this.slots.add(name);
    return name;
  }

  isSlot(name: string): boolean {
    return this.slots.has(name);
  }
}
