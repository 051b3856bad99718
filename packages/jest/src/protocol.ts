// As much of Jest's interface for transformers as we use. It is the same in Jest 29 and 30.

export interface TransformOptions {
  config: { rootDir: string };
  configString: string;
  /** Whether the code is to get Istanbul's counters. */
  instrument: boolean;
  /** Whether Jest runs this file as an ES module. */
  supportsStaticESM?: boolean;
  collectCoverage?: boolean;
  coverageProvider?: string;
  transformerConfig?: unknown;
}

export interface Transformed {
  code: string;
  /** An object, or its JSON. Without one, Jest looks for a map at the end of the code. */
  map?: object | string | null;
}

type Method<Result> = (source: string, filename: string, options: TransformOptions) => Result;

export interface Transformer {
  /** Whether it adds the counters by itself. Otherwise Jest adds them to its output. */
  canInstrument?: boolean;
  getCacheKey?: Method<string>;
  getCacheKeyAsync?: Method<Promise<string>>;
  process?: Method<Transformed>;
  processAsync?: Method<Promise<Transformed>>;
}

export const usesV8Coverage = ({ collectCoverage, coverageProvider }: TransformOptions): boolean =>
  collectCoverage === true && coverageProvider === "v8";
