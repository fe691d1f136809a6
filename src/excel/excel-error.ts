import { DEFAULT_LANGUAGE, type Language } from "../i18n/language";
import { PANE_TEXTS, type PaneTexts } from "../i18n/texts";

type ExcelErrorCode = keyof PaneTexts["excel"];

/** Why Excel could not be read or written. After any but "unfinished", the cells are as they were. */
export class ExcelError extends Error {
  override readonly name = "ExcelError";

  constructor(
    readonly code: ExcelErrorCode,
    readonly subject = "",
    cause?: unknown,
  ) {
    super(PANE_TEXTS[DEFAULT_LANGUAGE].excel[code](subject), { cause });
  }

  /** The cause and the remedy. */
  describe(language: Language): string {
    return PANE_TEXTS[language].excel[this.code](this.subject);
  }
}

/** The code of an error that office.js raised. */
export function officeCodeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function asExcelError(error: unknown): ExcelError {
  if (error instanceof ExcelError) return error;
  const code = officeCodeOf(error);
  if (code === "InvalidOperationInCellEditMode") return new ExcelError("editing", "", error);
  if (code === "InactiveWorkbook") return new ExcelError("inactive", "", error);
  // The call that failed is what a bug report needs.
  const call = error instanceof OfficeExtension.Error ? error.debugInfo?.errorLocation : undefined;
  const words = error instanceof Error ? error.message.replace(/\.\s*$/, "") : String(error);
  return new ExcelError("failed", call ? `${call}: ${words}` : words, error);
}

export function rejectAsExcelError(error: unknown): Promise<never> {
  return Promise.reject(asExcelError(error));
}
