export const state = {
  noWorker: "Part of Fieldweek could not be loaded. Check your connection, then reload this page.",
};
