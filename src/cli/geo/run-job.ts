import { CLI_TEXTS } from "../../i18n/texts";
import type { Consent, GeoContext, GeoJob, GeoReport } from "../../job/geo/geo-job";
import type { Workbook } from "../../sheets/sheet-spec";
import { EXIT, Refusal, type Call } from "../command";
import { sayFindings } from "../inputs";
import { requiredOut } from "../options";
import { readOptions } from "../shared-options";
import { openWorkbookFiles, writeWorkbook } from "../workbook-files";
import { canAsk, saysYes } from "./ask";

type Prepare = (workbook: Workbook, context: GeoContext) => Promise<GeoJob>;

const SAMPLE_ITEMS = 3;

async function requireConsent(
  { options, terminal, language }: Call,
  { host, sentences, items }: Consent,
): Promise<void> {
  const text = CLI_TEXTS[language].geo;
  terminal.say(...sentences);
  if (options.has("agree")) return;
  if (!canAsk()) {
    terminal.print(...items);
    throw new Refusal(text.needsAgree);
  }
  terminal.say(text.forExample, ...items.slice(0, SAMPLE_ITEMS).map((item) => `  ${item}`));
  if (!(await saysYes(text.question(host)))) throw new Refusal(text.declined);
}

function statusOf({ outcome, hasWritten }: GeoReport): number {
  if (outcome === "partly") return hasWritten ? EXIT.done : EXIT.badInput;
  return { done: EXIT.done, stopped: EXIT.interrupted, failed: EXIT.failed }[outcome];
}

export async function runGeoJob(call: Call, prepare: Prepare): Promise<number> {
  const { language, terminal } = call;
  const out = requiredOut(call);
  const files = await openWorkbookFiles(call);
  let current = files.workbook;
  const workbook: Workbook = {
    read: async () => (current = await files.afresh()).read(),
    write: (changes) => current.write(changes),
  };
  const job = await prepare(workbook, {
    language,
    settings: readOptions(call).settings,
    signal: call.stopSignal(),
    onProgress: ({ text }) => terminal.progress(() => text),
  });
  if (job.consent) await requireConsent(call, job.consent);
  const save = await job.gather(job.consent);
  const report = await save();

  sayFindings(call, report.findings);
  const status = statusOf(report);
  terminal[status === EXIT.done ? "print" : "say"](...report.sentences);
  if (report.lacksTable) terminal.say(CLI_TEXTS[language].geo.tableOptions);
  if (report.hasWritten || status === EXIT.done) await writeWorkbook(call, current, out);
  if (report.hasWritten && status !== EXIT.done) terminal.say(CLI_TEXTS[language].geo.resume(out));
  return status;
}
