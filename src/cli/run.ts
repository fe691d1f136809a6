// From the command line's words to an exit status.
import { version } from "../../package.json";
import { isDescribed } from "../i18n/described-error";
import { languageOf, LANGUAGES, shownLanguage, type Language } from "../i18n/language";
import { CLI_TEXTS } from "../i18n/texts";
import { EXIT, Refusal, type Call, type Option } from "./command";
import { COMMANDS } from "./commands";
import { commandHelp, overview } from "./help";
import { badValue, parseOptions, textOption } from "./options";

/** What a run needs from its process. */
interface Surroundings extends Pick<Call, "terminal" | "solver" | "seconds"> {
  locale: string | undefined;
  /** From then on, Ctrl-C calls the listener. */
  onInterrupt(listener: () => void): void;
}

const EVERYWHERE: Record<string, Option> = {
  language: { value: LANGUAGES.join("|"), help: "language" },
};

/** Known before the options are read, so that a mistake in them is reported in it. */
const wishedLanguage = (args: string[]): string | undefined =>
  /(?:^|\0)--language[=\0]([^\0]*)/.exec(args.join("\0"))?.[1];

async function dispatch(args: string[], language: Language, surroundings: Surroundings): Promise<number> {
  const { terminal, onInterrupt } = surroundings;
  const text = CLI_TEXTS[language].cli;
  const [name, ...rest] = args[0] === "help" ? [...args.slice(1), "--help"] : args;
  const wantsHelp = [name, ...rest].some((word) => word === "--help" || word === "-h");
  const show = (lines: string[]): number => (terminal.print(...lines), EXIT.done);
  if (name === "--version") return show([version]);
  if (name === undefined) throw new Refusal(overview(language).join("\n"));
  if (!Object.hasOwn(COMMANDS, name)) {
    if (wantsHelp) return show(overview(language));
    throw new Refusal(text.unknownCommand(name, Object.keys(COMMANDS)));
  }

  const { command } = await COMMANDS[name].load();
  const known = { ...command.options, ...EVERYWHERE };
  if (wantsHelp) return show(commandHelp(name, known, language));
  const stop = new AbortController();
  function stopSignal(): AbortSignal {
    onInterrupt(() => {
      terminal.say(text.stopping);
      stop.abort();
    });
    return stop.signal;
  }
  const call: Call = { ...surroundings, ...parseOptions(rest, known, language), language, stopSignal };
  const wish = textOption(call, "language");
  if (wish !== undefined && !shownLanguage(wish)) throw badValue(call, "language", LANGUAGES.join(", "));
  if (call.files.length === 0) throw new Refusal(text.noFile(name));
  return command.run(call);
}

export async function run(args: string[], surroundings: Surroundings): Promise<number> {
  const language = languageOf(wishedLanguage(args) ?? surroundings.locale);
  try {
    return await dispatch(args, language, surroundings);
  } catch (error) {
    const refusal = isDescribed(error) ? new Refusal(error.describe(language)) : error;
    if (refusal instanceof Refusal) surroundings.terminal.say(refusal.message);
    else
      surroundings.terminal.say(CLI_TEXTS[language].cli.bug, error instanceof Error ? `${error.stack}` : String(error));
    return refusal instanceof Refusal ? refusal.status : EXIT.failed;
  }
}
