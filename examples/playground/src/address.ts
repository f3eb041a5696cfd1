// A work as text, for an address or a draft.

import { EXTENSIONS, type Game, type Work } from "./work";

export function encode({ language, source, input, lesson, values = {} }: Work, game?: Game): string {
  const parts = new URLSearchParams({ language, source });
  if (input) parts.set("input", input);
  if (lesson) parts.set("lesson", String(lesson));
  Object.entries(values).forEach(([name, value]) => parts.set(`use.${name}`, value));
  if (game && source.includes("azar")) parts.set("seed", String(game.seed));
  game?.answers.forEach((answer) => parts.append("answer", answer));
  return parts.toString();
}

export function decode(text: string | null): Work | undefined {
  const parts = new URLSearchParams(text ?? "");
  const source = parts.get("source");
  if (source === null) return undefined;
  const values = [...parts].filter(([key]) => key.startsWith("use.")).map(([key, value]) => [key.slice(4), value] as const);
  return {
    language: EXTENSIONS.find((known) => known === parts.get("language")) ?? "lsc",
    source,
    input: parts.get("input") ?? "",
    values: Object.fromEntries(values),
    lesson: Number(parts.get("lesson")) || undefined,
  };
}

export function gameIn(text: string): Game | undefined {
  const parts = new URLSearchParams(text);
  return parts.has("seed") || parts.has("answer") ? { seed: Number(parts.get("seed")) >>> 0, answers: parts.getAll("answer") } : undefined;
}
