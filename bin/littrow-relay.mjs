#!/usr/bin/env node
// The first name of `littrow relay`.
import { relay } from "#cli/relay";

relay(process.argv.slice(2), "littrow-relay");
