// Sets of times within one day, as sorted spans that do not touch.
import type { Span } from "../../../model/problem";

/** Open from any time to any time, so that a visit need not end by midnight. */
export const ALL_DAY: Span = { from: 0, to: Infinity };

export function union(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const { from, to } of [...spans].sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

export function intersect(these: Span[], those: Span[]): Span[] {
  const common: Span[] = [];
  for (const a of these) {
    for (const b of those) {
      const span = { from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) };
      if (span.from <= span.to) common.push(span);
    }
  }
  return common;
}

export function subtract(spans: Span[], gap: Span): Span[] {
  const outside = [
    { from: -Infinity, to: gap.from },
    { from: gap.to, to: Infinity },
  ];
  return intersect(spans, outside).filter(({ from, to }) => from < to);
}
