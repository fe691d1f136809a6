import { createInterface } from "node:readline/promises";
import { COMMON } from "../../i18n/lexicon";

export const canAsk = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY);

export async function saysYes(question: string): Promise<boolean> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-C and Ctrl-D close the input, and count as no.
  const closed = new Promise<string>((resolve) => lines.once("close", () => resolve("")));
  const answer = await Promise.race([lines.question(question).catch(() => ""), closed]);
  lines.close();
  return COMMON.meaning("consent", answer.trim()) === "yes";
}
