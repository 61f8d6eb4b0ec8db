import { readFileSync, readdirSync } from "node:fs";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

export const snippets = (page) => [...readFileSync(page, "utf8").matchAll(/```js\n([^]*?)```/g)].map((match) => match[1]);

/** A snippet that draws into the element `map` is run in Chromium. */
export const needsBrowser = (code) => /"#?map"/.test(code);
