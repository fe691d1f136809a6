import { decodeText } from "../files/decode-text";
import { FILE_LIMITS } from "../files/limits";
import { CLI_TEXTS } from "../i18n/texts";
import { parseProblem, ProblemError } from "../model/parse-problem";
import type { Problem } from "../model/problem";
import { Refusal, type Call } from "./command";
import { readBytes } from "./disk";
import { READ_OPTIONS } from "./shared-options";

export const isProblemFile = (file: string): boolean => /\.json$/i.test(file);

function parseJson(json: string, { files: [file], language }: Call): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : json.slice(0, Number(position)).split("\n").length;
    throw new Refusal(`${file}: ${CLI_TEXTS[language].cli.notJson(message.replace(/\s+/g, " "), line)}`);
  }
}

export async function readProblemFile(call: Call): Promise<Problem> {
  const { files, options, language } = call;
  const text = CLI_TEXTS[language].cli;
  if (files.length > 1) throw new Refusal(text.problemAlone);
  const forTables = Object.keys(READ_OPTIONS).find((name) => name !== "week-of" && options.has(name));
  if (forTables) throw new Refusal(text.onlyForTables(`--${forTables}`));
  const json = parseJson(decodeText(await readBytes(files[0], language, FILE_LIMITS.unpackedBytes)), call);
  try {
    return parseProblem(json);
  } catch (error) {
    throw error instanceof ProblemError ? new Refusal(`${files[0]}:\n${error.describe(language)}`) : error;
  }
}
