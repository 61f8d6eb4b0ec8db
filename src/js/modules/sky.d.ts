// The build writes the module itself.
import type { Binary } from "../engine.js";

export declare const binary: Binary;
