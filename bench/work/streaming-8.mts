import { streamedBy } from "../limited.mts";

export const contest = streamedBy(8);
