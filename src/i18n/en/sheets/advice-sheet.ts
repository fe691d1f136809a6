// The Advice sheet.

export const adviceSheet = {
  sheet: "Advice",
  table: "FieldweekAdvice",
  madeAt: (time: string): string => `What-if runs of ${time}`,
  headers: ["Rank", "Topic", "Change", "Gain", "Certainty", "Value without", "Value with", "Effect"],
  nothing: "No change was found that earns more.",
  notes: "Also tried",
};
