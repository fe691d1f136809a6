// A run's progress, with its gap in the words that the result will use.
import type { Format } from "../i18n/format";
import { gapTexts, type GapText } from "../model/gap-text";
import type { Tour } from "../model/plan";
import type { Problem } from "../model/problem";
import type { Progress, RunOptions } from "../solver/api";

export interface WordedProgress {
  figures: Progress;
  /** Absent until there is a plan and a bound. */
  gap?: GapText;
}

/** The options of a run that reports in this way. */
export function wordedProgress(
  problem: Problem,
  format: Format,
  underLocks: boolean,
  tell: (progress: WordedProgress) => void,
): Required<Pick<RunOptions, "onProgress" | "onTours">> {
  const textOf = gapTexts(problem, format, underLocks);
  let tours: Tour[] = [];
  let last: WordedProgress | undefined;
  return {
    onTours: (best) => (tours = best),
    onProgress(figures) {
      const { value, bound } = figures;
      const isSame = value === last?.figures.value && bound === last.figures.bound;
      const gap = isSame ? last?.gap : value === null || bound === null ? undefined : textOf({ value, bound, tours });
      tell((last = { figures, gap }));
    },
  };
}
