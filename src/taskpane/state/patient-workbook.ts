import { ExcelError } from "../../excel/excel-error";
import type { ExcelHost } from "../../excel/host";
import type { Language } from "../../i18n/language";
import type { WorkbookData } from "../../sheets/grid";
import type { Workbook } from "../../sheets/sheet-spec";
import { portable } from "../worker/errors";
import type { Store } from "./store";

export async function waitForCellEdit(host: ExcelHost, { dispatch }: Store): Promise<void> {
  dispatch({ type: "cellEdited", isCellEdited: true });
  try {
    await host.whenEditingEnds();
  } finally {
    dispatch({ type: "cellEdited", isCellEdited: false });
  }
}

/** Reading waits until the user leaves the cell. Writing does not, as what is typed may change what should be written. */
export function patientWorkbook(host: ExcelHost, store: Store, language: Language): Workbook {
  const fail = (error: unknown): Promise<never> => Promise.reject(portable(error, language));
  async function read(): Promise<WorkbookData> {
    try {
      return await host.workbook.read();
    } catch (error) {
      if (!(error instanceof ExcelError && error.code === "editing")) throw error;
      await waitForCellEdit(host, store);
      return read();
    }
  }
  // The worker asks for the workbook as soon as it has loaded, and Excel can answer meanwhile.
  const early = [read()];
  early[0].catch(() => undefined);
  return {
    read: () => (early.pop() ?? read()).catch(fail),
    write: (changes) => host.workbook.write(changes).catch(fail),
  };
}
