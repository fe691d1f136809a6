import type * as en from "../../en/pane/state";

export const state: typeof en.state = {
  noWorker: "Ein Teil von Fieldweek ließ sich nicht laden. Prüfen Sie die Verbindung, und laden Sie die Seite neu.",
};
