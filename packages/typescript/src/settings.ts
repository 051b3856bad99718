export * from "@pipe-adverbs/typescript-common/settings";
