export const run = {
  stage: {
    reading: "Reading the workbook…",
    solving: "Optimizing…",
  },
  elapsed: (seconds: string, limit: string): string => `${seconds} s of at most ${limit} s`,
  searching: "Looking for a first plan.",
  noBoundYet: "No bound is known yet.",
  stopHint: "You can stop at any time and keep the best plan so far.",
  couldBeSaved: "Could at most be saved",
  chart: "Value and bound over time",
};
