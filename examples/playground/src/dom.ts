// Making elements. Whatever goes into one is text, and never markup.

import type { Stretch } from "./messages";

export const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Text with code between backticks. */
export function prose(text: string): (Node | string)[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

export function cells({ text, css }: Stretch): Node | string {
  if (!css) return text;
  const span = element("span", {}, text);
  // The style sheet has shades that can be read on the page. Blocks go with backgrounds, and must still match them.
  span.style.cssText = css.includes("background") || /[▀-▟]/.test(text) ? css : css.replace(/#(\w+)/, "var(--shade-$1, $&)");
  return span;
}

export function download(name: string, text: string): void {
  const link = element("a", { download: name, href: URL.createObjectURL(new Blob([text])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
