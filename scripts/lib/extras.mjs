// Builds the slow parts of the quick site while it is already being served, giving way to any rebuild.
import { constants, setPriority } from "node:os";
import { QUICK } from "./profiles.mjs";
import { buildExtras } from "./site.mjs";

setPriority(constants.priority.PRIORITY_LOW);
await buildExtras(QUICK);
