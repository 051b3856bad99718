import "@pipe-adverbs/runtime/global";
