import type { NumberedTour } from "../instance/instance";
import type { StretchResult } from "../search/annealer";
import type { SearchTask } from "../workers/protocol";

export interface SearchJob {
  task: SearchTask;
  /** Takes the result, or undefined if the worker failed. Returns a whole plan that is worth checking. */
  finish(result: StretchResult | undefined): NumberedTour[] | undefined;
}

/** Decides what the searching workers do next. */
export interface SearchPlan {
  /** Undefined while the other workers hold everything that there is to search. */
  next(secondsLeft: number): SearchJob | undefined;
  /** Hears of a better plan that the proof found. */
  adopt?(tours: NumberedTour[], score: number): void;
  /** Hears of tours that the proof thinks a good start. */
  hint?(tours: NumberedTour[]): void;
  /** A whole plan that `finish` has not yet returned. */
  latest?(): NumberedTour[] | undefined;
}

/** The temperature of an annealing run, when this share of it is over. */
export const temperatureAt = (hot: number, cold: number, share: number): number =>
  hot * (cold / hot) ** Math.min(1, share);
