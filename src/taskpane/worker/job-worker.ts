// All that is slow runs here: reading, describing, zipping, and directing the solver's own workers.
import { expose, releaseProxy, type Remote } from "comlink";
import type { Language } from "../../i18n/language";
import { PANE_TEXTS } from "../../i18n/texts";
import { portable } from "./errors";
import { read } from "./read-task";
import { Session } from "./session";
import type { Desk, DeskContext } from "./task-context";
import type { TaskName } from "./tasks";
import { workbookAt, type WorkbookLink } from "./workbook-link";

type Listener = (progress: unknown) => void;
type AnyTask = (context: DeskContext<unknown>, input: unknown) => unknown;

const running = new Map<number, AbortController>();
let desk: Desk;

/** Opening a workbook needs only `read`. The other tasks and the solver load when one is asked for. */
const laterParts = (language: Language): Promise<typeof import("./tasks")> =>
  import("./tasks").catch(() => Promise.reject(new Error(PANE_TEXTS[language].state.noWorker)));

const api = {
  /** Without a link to Excel, the workbook is empty until the user opens files. */
  async start(language: Language, link?: WorkbookLink): Promise<void> {
    const file = link ? undefined : (await import("../../files/file-workbook")).emptyWorkbook();
    desk = { session: new Session(language, file ?? workbookAt(link!)), file, sources: [] };
  },

  async run(id: number, name: TaskName, input: unknown, listener: Listener): Promise<unknown> {
    const controller = new AbortController();
    const { workbook, language } = desk.session;
    const onProgress = (progress: unknown): void => void listener(progress);
    running.set(id, controller);
    try {
      if (name === "read") return await read({ desk });
      const { tasks, solver } = await laterParts(language);
      const task = tasks[name] as AnyTask;
      return await task({ desk, workbook, solver, language, signal: controller.signal, onProgress }, input);
    } catch (error) {
      throw portable(error, language);
    } finally {
      running.delete(id);
      (listener as unknown as Remote<Listener>)[releaseProxy]();
    }
  },

  stop(id: number): void {
    running.get(id)?.abort();
  },
};

export type WorkerApi = typeof api;

expose(api);
