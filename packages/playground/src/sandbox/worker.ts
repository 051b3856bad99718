// Runs one program, and reports through a port that the program never sees.
import type { Program, Report } from "../messages";
import { captureConsole } from "./console";
import { tapIterators } from "./iterators";
import { requireModule } from "./modules";
import { createProbe } from "./probe";
import { noteProxies } from "./proxies";
import { watchTimers } from "./timers";

const SCRIPT_NAME = "playground-program";

/** The line of the source that made an error. */
function placeOf(error: unknown): string {
  const line = error instanceof Error && new RegExp(`${SCRIPT_NAME}:(\\d+)`).exec(error.stack ?? "")?.[1];
  return line ? ` (line ${line})` : "";
}

async function run({ script, probe, isPreview }: Program, port: MessagePort): Promise<void> {
  const send: (report: Report) => void = port.postMessage.bind(port);
  let isMuted = isPreview;
  const report = (news: Report): void => void (isMuted || send(news));
  const print = captureConsole(report);
  const { see, readUnread } = createProbe(report);
  const end = watchTimers(() => {
    if (!isPreview) report({ type: "finished" });
    else if (isMuted) {
      isMuted = false;
      void readUnread();
    }
  });
  tapIterators();
  noteProxies();
  // Nobody listens, but a flood of messages could still keep the page busy.
  self.postMessage = () => {};

  const uncaught = (error: unknown): void => print("error", [`Uncaught${placeOf(error)}`, error]);
  addEventListener("error", (event) => (event.preventDefault(), uncaught(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), uncaught(event.reason)));
  try {
    // The block lets the program declare these names again.
    const main = `(async function (require, exports, ${probe}) { "use strict"; { ${script}\n} })`;
    await (0, eval)(`${main}\n//# sourceURL=${SCRIPT_NAME}`)(requireModule, {}, see);
  } catch (error) {
    uncaught(error);
  }
  end();
}

addEventListener("message", ({ data, ports }) => run(data, ports[0]), { once: true });
