// The module that the page starts on. scripts/lib/modules.mjs writes both parts.
declare module "littrow-first/bindings" {
  export const bindings: Omit<import("littrow/engine").Binary, "wasm">;
}

declare module "littrow-first/bytes" {
  export const wasm: string;
}
