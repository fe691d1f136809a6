// Remarks on a run.

export const job = {
  inputsChanged: (what: string) =>
    `The inputs changed during the run: ${what}. The plan is for the inputs as they were; optimize again to take in the changes.`,
  nowFaulty: (cause: string) => `they now have an error (${cause})`,
  added: (names: string) => `${names} added`,
  removed: (names: string) => `${names} removed`,
  changed: (names: string) => `${names} changed`,
  settings: "settings or travel times changed",
  noMap: (detail: string) => `The map could not be drawn (${detail}). The other sheets are complete.`,
};
