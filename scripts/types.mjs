// Writes src/js/generated/ from the Rust declarations.
import { run } from "./lib/shell.mjs";

await run("cargo", ["test", "--locked", "--quiet", "--lib", "generated_types"], { LITTROW_WRITE_TYPES: "1" });
