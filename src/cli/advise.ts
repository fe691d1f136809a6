import { availableParallelism } from "node:os";
import { formatFor } from "../i18n/format";
import { CLI_TEXTS, JOB_TEXTS } from "../i18n/texts";
import { findAdvice, findProblemAdvice, saveAdvice, type Advised, type FindOptions } from "../job/advice/find-advice";
import { defaultThreads } from "../solver/api";
import { EXIT, Refusal, type Call, type Command } from "./command";
import { checkToursSheet, readInputs } from "./inputs";
import { numberOption, textOption } from "./options";
import { isProblemFile, readProblemFile } from "./problem-file";
import { OUT_OPTION, READ_OPTIONS, SOLVER_OPTIONS, solverOptions } from "./shared-options";
import { newWorkbookFile, openWorkbookFiles, writeWorkbook, type WorkbookFiles } from "./workbook-files";

const AMOUNT = { least: 0, most: 1e12 };

function findOptions(call: Call): () => FindOptions {
  const { threads = defaultThreads(availableParallelism()), ...limits } = solverOptions(call);
  const costs = {
    weeklyCost: numberOption(call, "rep-cost", AMOUNT),
    nightCost: numberOption(call, "night-cost", AMOUNT),
  };
  const { number } = formatFor(call.language);
  const { adviceProgress } = CLI_TEXTS[call.language].cli;
  const onProgress: FindOptions["onProgress"] = ({ seconds, timeLimit, answered, questions }) =>
    call.terminal.progress(() => adviceProgress(number(seconds, 0), number(timeLimit), answered, questions));
  return () => ({ ...limits, ...costs, threads, onProgress, spent: call.seconds(), signal: call.stopSignal() });
}

async function find(call: Call): Promise<{ advised?: Advised; files: WorkbookFiles }> {
  // Bad values are refused before any file is read, and the clock is read after.
  const options = findOptions(call);
  if (call.files.some(isProblemFile)) {
    const [problem, files] = [await readProblemFile(call), await newWorkbookFile(call)];
    return { files, advised: await findProblemAdvice(problem, call.language, call.solver(), options()) };
  }
  const files = await openWorkbookFiles(call);
  const { opened } = await readInputs(call, files.workbook);
  checkToursSheet(call, opened);
  return { files, advised: await findAdvice(await files.workbook.read(), opened, call.solver(), options()) };
}

function adviceJson({ report: { plan, advice, noGain, noPlan, unanswered }, text }: Advised): unknown {
  const { status, value, bound, gap } = plan;
  const listed = advice.map(({ proposal, gain, before, after, certainty }, index) => {
    return { change: proposal, gain, before, after, certainty, text: text.lines[index].action };
  });
  return { format: 1, status, value, bound, gap, advice: listed, noGain, noPlan, unanswered };
}

function adviceLines({ text: { lead, lines, notes } }: Advised): string[] {
  const gains = lines.map(({ figure }) => figure);
  const width = Math.max(0, ...gains.map((gain) => gain.length));
  const ranked = lines.flatMap(({ action, effect, certainty }, index) => [
    `  ${gains[index].padStart(width)}  ${action}`,
    `  ${" ".repeat(width)}  ${certainty}. ${effect}`,
  ]);
  return [lead, ranked, notes]
    .filter((block) => block.length)
    .flatMap((block, index) => (index ? ["", ...block] : block));
}

export const command: Command = {
  options: {
    ...OUT_OPTION,
    json: { help: "adviceJson" },
    "rep-cost": { value: "AMOUNT", help: "repCost" },
    "night-cost": { value: "AMOUNT", help: "nightCost" },
    ...SOLVER_OPTIONS,
    ...READ_OPTIONS,
  },
  async run(call) {
    const { terminal, language } = call;
    const { advised, files } = await find(call);
    if (!advised) throw new Refusal(JOB_TEXTS[language].adviceJob.noPlan, EXIT.noPlan);
    if (call.options.has("json")) terminal.json(adviceJson(advised));
    else terminal.print(...adviceLines(advised));
    const out = textOption(call, "out");
    if (out === undefined) return EXIT.done;
    const workbook = await files.afresh();
    const remarks = await saveAdvice(workbook, advised.text, language);
    await writeWorkbook(call, workbook, out);
    terminal.say(...remarks);
    return EXIT.done;
  },
};
