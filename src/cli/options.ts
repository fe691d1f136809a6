// Reads the command line's words, and the values of its options.
import { parseArgs } from "node:util";
import type { Language } from "../i18n/language";
import { CLI_TEXTS } from "../i18n/texts";
import { Refusal, type Call, type Option } from "./command";

export function parseOptions(
  args: string[],
  known: Record<string, Option>,
  language: Language,
): Pick<Call, "files" | "options"> {
  const text = CLI_TEXTS[language].cli;
  const types = Object.entries(known).map(
    ([name, { value }]) => [name, { type: value ? "string" : "boolean" }] as const,
  );
  // Not strict, because Node's own messages are in English only.
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const options = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name)) throw new Refusal(text.unknownOption(rawName, Object.keys(known)));
    const { value: placeholder, isRepeatable } = known[name];
    if (placeholder && (!value || (!inlineValue && value.startsWith("--"))))
      throw new Refusal(text.valueMissing(rawName, placeholder));
    if (!placeholder && value !== undefined) throw new Refusal(text.takesNoValue(rawName));
    if (options.has(name) && !isRepeatable) throw new Refusal(text.givenTwice(rawName));
    options.set(name, [...(options.get(name) ?? []), ...(value === undefined ? [] : [value])]);
  }
  return { files: positionals, options };
}

export const textOption = ({ options }: Call, name: string): string | undefined => options.get(name)?.[0];

/** For a command whose only result is the workbook. */
export function requiredOut(call: Call): string {
  const out = textOption(call, "out");
  if (out === undefined) throw new Refusal(CLI_TEXTS[call.language].prepare.needsOut);
  return out;
}

export const badValue = (call: Call, name: string, wanted: string): Refusal =>
  new Refusal(CLI_TEXTS[call.language].cli.badValue(`--${name}`, textOption(call, name) ?? "", wanted));

export function numberOption(
  call: Call,
  name: string,
  { least, most, isWhole = false }: { least: number; most: number; isWhole?: boolean },
): number | undefined {
  const text = textOption(call, name);
  if (text === undefined) return undefined;
  // "1,000" and "1.000" could each be one or a thousand, so only the point is a decimal mark.
  const number = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most && (!isWhole || Number.isInteger(number))) return number;
  throw badValue(call, name, CLI_TEXTS[call.language].cli[isWhole ? "wholeNumber" : "number"](least, most));
}

/** The Monday of the week that has the given date. */
export function mondayOption(call: Call, name: string): string | undefined {
  const text = textOption(call, name);
  if (text === undefined) return undefined;
  const date = new Date(`${text}T00:00Z`);
  if (Number.isNaN(date.getTime()) || date.toISOString().slice(0, 10) !== text)
    throw badValue(call, name, CLI_TEXTS[call.language].cli.date);
  date.setUTCDate(date.getUTCDate() - ((date.getUTCDay() + 6) % 7));
  return date.toISOString().slice(0, 10);
}

/** A date, or a date and a time of day, as "2027-01-13T11:00". */
export function localTimeOption(call: Call, name: string): string | undefined {
  const text = textOption(call, name);
  if (text === undefined) return undefined;
  const [, date, hour = "0", minute = "00"] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?):(\d\d))?$/.exec(text) ?? [];
  const localTime = `${date}T${hour.padStart(2, "0")}:${minute}`;
  const parsed = new Date(`${localTime}Z`);
  if (Number.isNaN(parsed.getTime()) || !parsed.toISOString().startsWith(localTime))
    throw badValue(call, name, CLI_TEXTS[call.language].cli.dateAndTime);
  return localTime;
}
