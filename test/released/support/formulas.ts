import { startExcel } from "../../functions/in-excel";

export interface FormulaCases {
  workbook: string;
  /** Office's display language. */
  language: string;
  /** The sheet of addresses that name none. */
  home: string;
}

/** formulas.json */
export interface RecordedFormulas {
  /** Excel's description of each function, without the help. */
  functions: { id: string; name: string; parameters: object[]; result: object }[];
  cases: (FormulaCases & { results: Record<string, unknown> })[];
}

/** An error counts by its code. */
function resultOf(value: any): unknown {
  return Array.isArray(value) ? value.map(resultOf) : value?.error ? { error: value.error } : value;
}

export async function evaluate(
  path: string,
  { language, home }: FormulaCases,
  formulas: string[],
): Promise<Record<string, unknown>> {
  const excel = await (await startExcel({ language })).loadFile(path);
  const results = await Promise.all(formulas.map((formula) => excel.evaluate(formula, home)));
  return Object.fromEntries(formulas.map((formula, at) => [formula, resultOf(results[at])]));
}
