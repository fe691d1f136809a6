import type { Language } from "../i18n/language";
import { CLI_TEXTS } from "../i18n/texts";
import type { Option } from "./command";
import { COMMANDS } from "./commands";
import { tableLines } from "./terminal";

export function overview(language: Language): string[] {
  const { help } = CLI_TEXTS[language];
  const commands = Object.entries(COMMANDS).map(([name, { about }]) => [name, help.commands[about]]);
  return [help.about, "", help.usage(help.command), "", ...tableLines(commands, 2), "", help.files, help.more];
}

export function commandHelp(name: string, options: Record<string, Option>, language: Language): string[] {
  const { help } = CLI_TEXTS[language];
  const rows = Object.entries(options).map(([flag, option]) => [
    `--${flag} ${option.value ?? ""}`,
    help.options[option.help],
  ]);
  return [
    `${help.commands[COMMANDS[name].about]}.`,
    "",
    help.usage(name),
    "",
    ...tableLines(rows, 2),
    "",
    help.files,
    help.exit,
  ];
}
