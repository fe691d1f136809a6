// Looking for advice, and applying it.

export const adviceJob = {
  outdated: "The inputs have changed since this advice was found. Find improvements again.",
  noPlan:
    "There is no plan to improve on, as none was found that keeps every rule. Optimize first, and settle any conflicts.",
  blocked: (cell: string): string =>
    `${cell} holds a formula or other content that would be lost. Please make the change yourself.`,
  unreadable: (cause: string): string =>
    `With these cells changed, the inputs would have an error: ${cause} Please make the change yourself.`,
  notEnough:
    "Changing these cells would not be enough, as other cells or settings have a say too. Please make the change yourself.",
  searchAlone: (gain: string): string => `Of the difference, ${gain} comes from a longer search and needs no change.`,
  night: "night away",
  home: "drive home",
  newRep: (id: string): string => `New rep ${id}`,
};
