import { bruteForce } from "../oracle/brute-force";
import { randomCalendarProblem } from "../oracle/random-calendar";
import { randomProblem } from "../oracle/random-problem";

/** Two seeds in three have the rules of a calendar. */
export const randomMix = (seed) => (seed % 3 ? randomCalendarProblem : randomProblem)(seed);

export const optimumOf = (problem) => bruteForce(problem).optimum;
