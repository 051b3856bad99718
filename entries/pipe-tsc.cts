#!/usr/bin/env node
import "@pipe-adverbs/typescript/cli";
