import { limitedTo } from "../limited.mts";

export const contest = limitedTo(8);
