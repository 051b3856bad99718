import type { Request } from "../messages";
import { compileSource } from "./compile-source";

onmessage = ({ data }: MessageEvent<Request>) => postMessage(compileSource(data));
