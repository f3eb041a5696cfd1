// What outlasts a reload: the work in the address, and the settings in the browser.

import type { Work } from "./examples";
import { isExtension } from "./languages";

export function workInAddress(): Work | undefined {
  const parts = new URLSearchParams(location.hash.slice(1));
  const [language, source] = [parts.get("language") ?? "", parts.get("source")];
  if (source === null) return undefined;
  return { language: isExtension(language) ? language : "lsc", source, input: parts.get("input") ?? "" };
}

export function putInAddress({ language, source, input = "" }: Work): void {
  try {
    history.replaceState(null, "", `#${new URLSearchParams({ language, source, input })}`);
  } catch {
    // A browser limits how often this is done, and the next run does it again.
  }
}

/** A browser may refuse its storage, and then a setting lasts for this visit. */
export function setting(name: string, value?: string): string | null {
  try {
    if (value) localStorage.setItem(name, value);
    return localStorage.getItem(name);
  } catch {
    return null;
  }
}
