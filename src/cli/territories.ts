import { availableParallelism } from "node:os";
import { formatFor } from "../i18n/format";
import { CLI_TEXTS, JOB_TEXTS } from "../i18n/texts";
import { applicationOf, applyTerritories } from "../job/territories/apply";
import { describeOption } from "../job/territories/describe";
import { findTerritories, ownerIds, type Territories } from "../job/territories/find-territories";
import { gainsOf, recommendedOf } from "../job/territories/gains";
import { repTexts } from "../job/territories/rep-texts";
import type { Request } from "../job/territories/request";
import { saveTerritories } from "../job/territories/save-territories";
import { territoryPicture } from "../map/node";
import { tidy } from "../model/schedule";
import { describeCell } from "../sheets/read/cells";
import type { Described } from "../sheets/territories/described";
import { defaultThreads } from "../solver/api";
import { EXIT, Refusal, type Call, type Command } from "./command";
import { readInputs } from "./inputs";
import { badValue, numberOption, textOption } from "./options";
import { OUT_OPTION, READ_OPTIONS, SOLVER_OPTIONS, solverOptions } from "./shared-options";
import { openWorkbookFiles, writeWorkbook } from "./workbook-files";

const WRITING_SECONDS = 2;

function requestOf(call: Call): Request {
  const words = JOB_TEXTS[call.language].territories.cli;
  function repAtPlace(name: string): Request["joins"] {
    const text = textOption(call, name);
    if (text === undefined) return undefined;
    // A rep's id may be an email address.
    const [, rep, place] = /^(.*\S)\s*@\s*([^@\s][^@]*)$/.exec(text) ?? [];
    if (!rep) throw badValue(call, name, words.repAtPlace);
    return { rep, place };
  }
  const workload = textOption(call, "workload");
  const [min, max] = (/^(\d{1,3})%?-(\d{1,3})%?$/.exec(workload ?? "") ?? [])
    .slice(1)
    .map((text) => Number(text) / 100);
  if (workload !== undefined && !(min < max)) throw badValue(call, "workload", words.band);
  return {
    pins: call.options.get("pin"),
    band: workload === undefined ? undefined : { min, max },
    leaves: call.options.get("leaves"),
    joins: repAtPlace("joins"),
    base: repAtPlace("base"),
  };
}

function territoriesJson(found: Territories, chosen: number): unknown {
  const { team, present, options, before, weeks } = found;
  const gains = gainsOf(found);
  const today = new Map(
    present.week.customers.map(({ id }, k) => [id, present.week.reps[present.owners[k]]?.id ?? null]),
  );
  return {
    format: 1,
    weeks,
    ...(team.week.inPoints && { inPoints: true }),
    today: before ? tidy(before.value) : null,
    chosen,
    options: options.map(({ moves, value, bound, owners, reps, excess, marginOfError }, index) => ({
      moved: moves,
      value: tidy(value),
      bound: tidy(bound),
      gap: tidy(gains[index].gap),
      gain: tidy(gains[index].gain),
      provedGain: tidy(gains[index].proved),
      marginOfError: tidy(marginOfError),
      isReliable: gains[index].isReliable,
      ...(found.request.band && { keepsBand: excess === 0 }),
      workloads: Object.fromEntries(
        reps.map(({ workload }, rep) => [team.week.reps[rep].id, workload === undefined ? null : tidy(workload)]),
      ),
      handOvers: [...ownerIds(team, owners)].flatMap(([customer, to]) =>
        to === today.get(customer) ? [] : { customer, from: today.get(customer), to },
      ),
    })),
  };
}

/** The first column and `textColumn` are set to the left. */
function aligned(rows: string[][], textColumn?: number): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const padded = (cell: string, column: number): string =>
    column === 0 || column === textColumn ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(padded).join("   ")}`.trimEnd());
}

function territoryLines({ language }: Call, described: Described): string[] {
  const { lead, options, chosen, inPoints, reps, team, notes } = described;
  const words = JOB_TEXTS[language].territories.sheet;
  const { number, percent } = formatFor(language);
  const whole = (figure: number): string => number(figure, 0);
  const hidden = [...(inPoints ? [2, 3] : []), ...(options.length === 1 ? [1, 5] : [])];
  const shown = (row: string[]): string[] => row.filter((_, column) => !hidden.includes(column));
  const curve = [
    [words.moved, words.gain, words.value, words.bound, words.gap, words.certainty],
    ...options.map(({ moved, difference, value, bound, gap, remark }, index) => [
      index === chosen && options.length > 1 ? words.chosen(moved) : String(moved),
      ...[difference, whole(value), whole(bound), percent(gap), remark],
    ]),
  ].map(shown);
  const byRep = [
    [words.rep, words.customers, words.workload, words.driving, inPoints ? words.visits : words.margin],
    ...[...reps, team].map((line) => {
      const { customers, workload, driving, result } = repTexts(described, line, language);
      return [line.name, customers, workload, driving, result];
    }),
  ];
  return [...lead, "", ...aligned(curve, curve[0].indexOf(words.certainty)), "", ...aligned(byRep), "", ...notes];
}

export const command: Command = {
  options: {
    ...OUT_OPTION,
    json: { help: "territoriesJson" },
    moves: { value: "N", help: "moves" },
    apply: { help: "applyOwners" },
    pin: { value: "CUSTOMER", isRepeatable: true, help: "pin" },
    workload: { value: "MIN-MAX", help: "workload" },
    leaves: { value: "REP", isRepeatable: true, help: "leaves" },
    joins: { value: "REP@PLACE", help: "joins" },
    base: { value: "REP@PLACE", help: "base" },
    ...SOLVER_OPTIONS,
    ...READ_OPTIONS,
  },
  async run(call) {
    const { terminal, language } = call;
    const words = JOB_TEXTS[language].territories;
    const [request, out] = [requestOf(call), textOption(call, "out")];
    const { threads = defaultThreads(availableParallelism()), ...limits } = solverOptions(call);
    const mostMoves = numberOption(call, "moves", { least: 0, most: 1e6, isWhole: true });
    if (call.options.has("apply") && out === undefined) throw new Refusal(words.cli.applyNeedsOut);
    const files = await openWorkbookFiles(call);
    const { opened } = await readInputs(call, files.workbook);
    const { number } = formatFor(language);
    const found = await findTerritories(await files.workbook.read(), opened, request, call.solver(), {
      ...limits,
      threads,
      spent: call.seconds(),
      reserve: out === undefined ? 0 : WRITING_SECONDS,
      signal: call.stopSignal(),
      onProgress: ({ seconds, timeLimit, step }) =>
        terminal.progress(
          () => `${CLI_TEXTS[language].cli.elapsed(number(seconds, 0), number(timeLimit))}   ${words.steps[step]}`,
        ),
    });
    if (!found) throw new Refusal(words.stoppedEarly, EXIT.noPlan);
    const chosen =
      mostMoves === undefined ? recommendedOf(found) : found.options.findLastIndex(({ moves }) => moves <= mostMoves);
    if (call.options.has("json")) terminal.json(territoriesJson(found, chosen));
    else terminal.print(...territoryLines(call, describeOption(found, chosen)));
    if (out === undefined) return EXIT.done;

    const workbook = await files.afresh();
    const remarks = await saveTerritories(workbook, found, chosen, territoryPicture);
    // The sheet is written even if the owners cannot be.
    try {
      if (call.options.has("apply")) {
        const { cells } = applicationOf(await workbook.read(), opened.options, found, chosen);
        terminal.say(...cells.map(({ cell, was, now }) => `  ${describeCell(cell)}: ${was || "–"} → ${now || "–"}`));
        remarks.push(...(await applyTerritories(workbook, opened.options, found, chosen)));
      }
    } finally {
      await writeWorkbook(call, workbook, out);
    }
    terminal.say(...remarks);
    return EXIT.done;
  },
};
