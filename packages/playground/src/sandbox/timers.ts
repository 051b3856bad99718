// Tells when a program has no timer left, and so has most likely finished.

/** Gives a function to call once the program's own code has ended. */
export function watchTimers(onIdle: () => void): () => void {
  const { setTimeout, setInterval, clearTimeout } = self;
  const pending: Record<number, true> = Object.create(null);
  let count = 1;

  // The promises that a timer settles may set another, so the count is read in a later task.
  function release(): void {
    if (--count === 0) setTimeout(() => count === 0 && onIdle());
  }

  function hold(id: number): number {
    pending[id] = true;
    count++;
    return id;
  }

  function clear(id = 0): void {
    clearTimeout(id);
    if (!pending[id]) return;
    delete pending[id];
    release();
  }

  Object.assign(self, {
    setTimeout(callback: TimerHandler, delay?: number, ...args: unknown[]): number {
      const id = hold(setTimeout(callback, delay, ...args));
      setTimeout(clear, delay, id);
      return id;
    },
    setInterval: (callback: TimerHandler, delay?: number, ...args: unknown[]): number =>
      hold(setInterval(callback, delay, ...args)),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return release;
}
