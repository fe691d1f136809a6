export const common = {
  stop: "Stop",
  cancel: "Cancel",
  showMore: (count: string): string => `Show more (${count} left)`,
  showTour: "Show tour",
  value: "Value",
  bound: "Bound",
  gap: "Gap",
  rep: "Rep",
  day: "Day",
  allReps: "All reps",
  allDays: "All days",
};
