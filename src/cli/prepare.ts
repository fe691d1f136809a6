// The pane's set-up, with every proposal accepted.
import { CLI_TEXTS, TEXTS } from "../i18n/texts";
import { planSetup, type Setup } from "../job/setup/set-up";
import { SHEETS, TABLE_KINDS } from "../sheets/read/catalogue";
import { unitOf } from "../sheets/read/find/units";
import type { Issue } from "../sheets/read/reading";
import { labelOf, meansNoColumn, targetInSettings } from "../sheets/read/setting-labels";
import type { LabelledChoice } from "../sheets/read/store-choices";
import { parseYesNo } from "../sheets/read/values/words";
import { isAboutPosition } from "../sheets/setup/needs";
import { EXIT, Refusal, type Call, type Command } from "./command";
import { ADDRESS_OPTIONS, addressOptions } from "./geo/address-options";
import { sayFindings, sayIssues, saySkipped, setOption } from "./inputs";
import { requiredOut } from "./options";
import { READ_OPTIONS, readOptions } from "./shared-options";
import { tableLines } from "./terminal";
import { openWorkbookFiles, writeWorkbook } from "./workbook-files";

function choiceOf([label, value]: [string, unknown], { language }: Call): LabelledChoice {
  const target = targetInSettings(label);
  if (!target) throw new Refusal(TEXTS[language].issues.unknownSetting(label).join(" "));
  const text = String(value) || undefined;
  // "Speed (mph)" says how to read its value.
  const own = unitOf(label) && unitOf(label) !== unitOf(labelOf(target, language)) ? { label } : {};
  if (target.kind === "sheet") return { ...target, sheet: text };
  if (target.kind === "ignored") return { ...target, isIgnored: !!text && parseYesNo(text) !== false };
  if (target.kind === "setting")
    return { ...target, ...own, value: /^\d+\.\d?[1-9]$/.test(text ?? "") ? Number(text) : text };
  if (target.kind === "valueForAll") return { ...target, ...own, kind: "valueForAll", value: text };
  return { ...target, ...own, kind: "column", header: text && meansNoColumn(text) ? null : text };
}

function sayUnderstood({ terminal, language }: Call, { understood, reading }: Setup): void {
  const text = CLI_TEXTS[language].cli;
  for (const kind of TABLE_KINDS) {
    const table = reading.tables[kind];
    if (!table) continue;
    const rows = understood[kind]!.map(({ meaning, header, samples }) => [meaning, header, samples.join(" | ")]);
    const unused = table.columns.filter(({ field }) => !field).map(({ header }) => header);
    terminal.say(text.table(SHEETS[kind].header[language], table.rows.length, table.sheet, table.hiddenRows));
    terminal.say(...tableLines(rows, 3), ...(unused.length ? [`  ${text.unused(unused.join(", "))}`] : []));
  }
}

/** The options that would settle an error, if any would. */
function remediesOf({ code, column, fix }: Issue, { language }: Call): string[] {
  const text = CLI_TEXTS[language].prepare;
  const set = (label: string, value: string): string => setOption({ setting: [label, value] });
  if (fix?.choice.kind === "sheet") return [set(labelOf(fix.choice, language), fix.choice.sheet ?? "")];
  if (fix?.choice.kind === "setting") return [set(labelOf(fix.choice, language), String(fix.choice.value ?? ""))];
  if (code === "ambiguousDate") return [set(labelOf({ kind: "setting", key: "dateOrder" }, language), text.dateOrder)];
  if (code === "ambiguousNumber")
    return [set(labelOf({ kind: "setting", key: "decimalMark" }, language), text.decimalMark)];
  if (code === "noTable")
    return (["customers", "reps"] as const).map((table) =>
      set(labelOf({ kind: "sheet", table }, language), text.sheet),
    );
  if (!column || code === "noPosition") return [];
  const choose = (header: string): string => set(labelOf({ kind: "column", ...column }, language), header);
  const forAll = set(labelOf({ kind: "valueForAll", ...column }, language), text.value);
  if (code === "emptyCell") return [forAll];
  if (code === "missingColumn") return [choose(text.header), forAll];
  return fix ? [choose("")] : /Column|Coordinates/.test(code) ? [choose(text.header)] : [];
}

function refuse(call: Call, { reading, located }: Setup, errors: Issue[]): never {
  const { cli, prepare } = CLI_TEXTS[call.language];
  const isUnplaced = located !== undefined && located.outcome !== "done";
  const remedies = new Set(
    errors.flatMap((issue) => (isUnplaced && isAboutPosition(issue) ? [] : remediesOf(issue, call))),
  );
  const lines = [
    cli.errors(errors.length),
    ...(remedies.size > 0 ? [prepare.tryOptions, ...[...remedies].map((option) => `  ${option}`)] : []),
    ...(errors.some(({ question }) => question) ? [prepare.answer] : []),
    ...(isUnplaced ? [prepare.unplaced] : []),
    ...(reading.canSkipFaultyRows && !reading.problem ? [cli.hints.skip] : []),
  ];
  throw new Refusal(lines.join("\n"));
}

export const command: Command = {
  options: { out: { value: "FILE", help: "preparedOut" }, ...ADDRESS_OPTIONS, ...READ_OPTIONS },
  async run(call) {
    const { language, terminal } = call;
    const text = CLI_TEXTS[language];
    const out = requiredOut(call);
    const { settings = [], skipFaultyRows } = readOptions(call);
    const given = settings.map((row) => choiceOf(row, call));
    const { workbook } = await openWorkbookFiles(call);
    const request = { ...(await addressOptions(call)), given, skipFaultyRows };
    const setup = await planSetup(await workbook.read(), request, { language });
    const { reading, located, proposals } = setup;

    sayUnderstood(call, setup);
    terminal.say(...reading.assumptions, ...setup.worth);
    sayFindings(call, located?.findings ?? []);
    saySkipped(call, reading.skippedRows);
    // The report on the addresses says more about a row without coordinates than the reader can.
    const issues = reading.issues.map((issue): Issue => (issue.question ? { ...issue, severity: "error" } : issue));
    sayIssues(call, located ? issues.filter(({ code }) => code !== "noPosition") : issues);
    const errors = issues.filter(({ severity }) => severity === "error");
    if (errors.length > 0) {
      terminal.say(...(located?.sentences ?? []));
      if (located?.lacksTable) terminal.say(text.geo.tableOptions);
      refuse(call, setup, errors);
    }

    terminal.print(...proposals.map((proposal) => proposal.text), ...(located?.sentences ?? []));
    await workbook.write(setup.changes);
    await writeWorkbook(call, workbook, out);
    terminal.say(text.prepare.next(out, reading.skippedRows.length > 0));
    return EXIT.done;
  },
};
