import type { Source } from "../messages";
import { compileSource } from "./compile-source";

onmessage = ({ data }: MessageEvent<Source>) => postMessage(compileSource(data));
