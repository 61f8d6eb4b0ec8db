/** Written by scripts/lib/trimmed.mjs. */
declare module "littrow-trimmed" {
  export const binary: import("littrow/engine").Binary;
}
