export * from "@pipe-adverbs/jest";
