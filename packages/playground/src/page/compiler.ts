// Compiles in a worker, so that no text can hold up the page.
import type { Compilation, Request } from "../messages";

const TIME_LIMIT = 20_000;
const NO_ANSWER = `The compiler gave no answer in ${TIME_LIMIT / 1000} seconds.`;

export class Compiler {
  private worker = this.startWorker();
  /** Set while the worker is busy. */
  private deadline: number | undefined;
  private waiting: Request | undefined;

  /** @param onResult Gets the result for the latest request only. */
  constructor(private readonly onResult: (compilation: Compilation) => void) {}

  compile(request: Request): void {
    this.waiting = request;
    if (this.deadline === undefined) this.sendWaiting();
  }

  private sendWaiting(): void {
    this.worker.postMessage(this.waiting);
    this.waiting = undefined;
    this.deadline = window.setTimeout(() => {
      this.worker.terminate();
      this.worker = this.startWorker();
      this.receive({ outcome: { fault: { message: NO_ANSWER } } });
    }, TIME_LIMIT);
  }

  private receive(compilation: Compilation): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    if (this.waiting) this.sendWaiting();
    else this.onResult(compilation);
  }

  private startWorker(): Worker {
    const worker = new Worker("compiler.js");
    worker.onmessage = ({ data }) => this.receive(data);
    return worker;
  }
}
