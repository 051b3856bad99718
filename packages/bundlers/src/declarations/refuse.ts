// Stops a build that would write wrong declarations. A build that makes none never loads TypeScript.
import type { Options } from "../source";
import type * as Check from "./check";
import type { Maker } from "./maker";

export function refuseWrongDeclarations(maker: Maker, options: Options): void {
  if (maker.entries.length === 0) return;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- TypeScript is slow to load.
  const { check }: typeof Check = require("./check");
  check(maker, options);
}
