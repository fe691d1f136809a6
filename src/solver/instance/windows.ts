// The start windows of all customers on one kind of day, packed into flat arrays.
import { SCHEDULING_SLACK, type Span } from "../../model/problem";

/** Sorted and disjoint. Those of entry k are at `first[k]` up to `first[k + 1]`. */
export interface Windows {
  first: Int32Array;
  from: Float64Array;
  to: Float64Array;
}

export function packWindows(lists: Span[][]): Windows {
  const first = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => (first[index + 1] = first[index] + list.length));
  const [from, to] = [new Float64Array(first[lists.length]), new Float64Array(first[lists.length])];
  let at = 0;
  for (const list of lists) for (const window of list) [from[at], to[at++]] = [window.from, window.to];
  return { first, from, to };
}

export const windowsOf = ({ first, from, to }: Windows, entry: number): Span[] =>
  Array.from(from.subarray(first[entry], first[entry + 1]), (start, k) => ({ from: start, to: to[first[entry] + k] }));

/** The earliest start at or after the arrival; Infinity if all windows are over. */
export function earliestStart({ first, from, to }: Windows, entry: number, arrival: number): number {
  for (let window = first[entry], end = first[entry + 1]; window < end; window++)
    if (arrival <= to[window] + SCHEDULING_SLACK) return arrival > from[window] ? arrival : from[window];
  return Infinity;
}

/** The latest start at or before the deadline; -Infinity if no window has begun by then. */
export function latestStart({ first, from, to }: Windows, entry: number, deadline: number): number {
  for (let window = first[entry + 1] - 1, begin = first[entry]; window >= begin; window--)
    if (deadline >= from[window] - SCHEDULING_SLACK) return deadline < to[window] ? deadline : to[window];
  return -Infinity;
}

/** Sorted and disjoint. */
export function mergedWindows(windows: Span[]): Span[] {
  const merged: Span[] = [];
  for (const { from, to } of [...windows].sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

/** Cut to the hours in which any rep works, so that days which differ only outside them are alike. */
export function usableWindows(windows: Span[], hours: Span, duration: number): Span[] {
  const lastStart = hours.to - duration;
  const usable = windows.filter(
    ({ from, to }) => to >= hours.from - SCHEDULING_SLACK && from <= lastStart + SCHEDULING_SLACK,
  );
  return mergedWindows(
    usable.map((window) => {
      const from = Math.min(Math.max(window.from, hours.from), window.to);
      return { from, to: Math.max(Math.min(window.to, lastStart), from) };
    }),
  );
}
