import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** The environment of a user's shell, except that the checkout's compiled Rust is reused, which saves minutes. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(lifecycle|package|command|config_local_prefix)|NODE_TEST)/.test(name),
    ),
  ),
  CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? "target"),
};

/** Copies the files that a clone would have. */
export function copyCheckout(folder) {
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { encoding: "utf8" });
  for (const file of files.split("\0").filter((file) => file && existsSync(file)))
    cpSync(file, join(folder, file), { preserveTimestamps: true });
}
