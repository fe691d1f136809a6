import type { Service } from "../../geo/service/service";
import { CLI_TEXTS } from "../../i18n/texts";
import { Refusal, type Call, type Option } from "../command";
import { badValue, numberOption, textOption } from "../options";
import { OUT_OPTION, READ_OPTIONS } from "../shared-options";

export function geoOptions(kinds: object, again: Option["help"]): Record<string, Option> {
  return {
    ...OUT_OPTION,
    service: { value: Object.keys(kinds).join("|"), help: "service" },
    url: { value: "URL", help: "url" },
    rate: { value: "N", help: "rate" },
    agree: { help: "agree" },
    again: { help: again },
    set: READ_OPTIONS.set,
  };
}

/** The key is no option, because a command line ends up in histories and logs. */
export function serviceOption<Kind extends string>(
  call: Call,
  kinds: Record<Kind, unknown>,
): Service<Kind> | undefined {
  const [kind, url] = [textOption(call, "service")?.toLowerCase(), textOption(call, "url")];
  if (!kind && !url) return undefined;
  if (!kind || !url) throw new Refusal(CLI_TEXTS[call.language].geo.needsService(Object.keys(kinds)));
  if (!Object.hasOwn(kinds, kind)) throw badValue(call, "service", Object.keys(kinds).join(", "));
  const rate = numberOption(call, "rate", { least: 1, most: 1_000_000, isWhole: true });
  return { kind: kind as Kind, url, key: process.env.FIELDWEEK_KEY?.trim() || undefined, rate };
}
