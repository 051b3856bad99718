import type { Times } from "../compare.mts";

export const CONTENDERS = ["adverbs", "array methods", "native helpers", "IxJS", "lfi", "Readable"];

export const ratioOf = (name: string, times: Times): number => times[name] / times["by hand"];

export const printRatio = (ratio: number): string => ratio.toFixed(ratio < 10 ? 1 : 0);
