// The docs' Markdown as HTML for the site.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { root } from "./shell.mjs";

/**
 * A heading's anchor, as GitHub makes it.
 * @param {string} heading
 */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d\s-]/gu, "")
    .replace(/\s/g, "-");

/**
 * Renders a page of the docs, or a part of one. `folder` is the way to the manual from where the HTML will stand.
 * @type {(text: string, folder?: string) => string}
 */
export function rendered(text, folder = "") {
  const markdown = new MarkdownIt({ html: true });
  markdown.renderer.rules.heading_open = (tokens, place) =>
    `<${tokens[place]?.tag} id="${anchorOf(tokens[place + 1]?.content ?? "")}">`;
  /** @type {(whole: string, attribute: string, address: string) => string} */
  const onSite = (_, attribute, address) =>
    `${attribute}="${folder}${address
      .replace(/^docs\//, "")
      .replace(/^\.\.\/README\.md/, "index.md")
      .replace(/\.md(?=#|$)/, ".html")}"`;
  return markdown
    .render(text)
    .replace(/(href|src)="(?!#|\w+:)([^"]+)"/g, onSite)
    .replaceAll("<pre>", '<pre tabindex="0">')
    .replaceAll("<table>", '<div class="scroll" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>");
}

/**
 * One section of a page of the docs, with its heading.
 * @type {(page: string, heading: string) => string}
 */
export function sectionOf(page, heading) {
  const sections = readFileSync(join(root, "docs", page), "utf8").split(/^(?=## )/m);
  const found = sections.find((section) => section.startsWith(`## ${heading}\n`));
  if (!found) throw new Error(`docs/${page} has no section "${heading}"`);
  return found;
}
