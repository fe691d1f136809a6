// The options of every command that finds coordinates.
import type { LocateRequest } from "../../job/geo/locate";
import type { Call, Option } from "../command";
import { readBytes } from "../disk";
import { textOption } from "../options";
import { cachedTables } from "./cached-tables";

export const ADDRESS_OPTIONS: Record<string, Option> = {
  postcodes: { value: "FILE", isRepeatable: true, help: "postcodes" },
  download: { help: "download" },
  country: { value: "CODE", help: "country" },
};

export async function addressOptions(call: Call): Promise<LocateRequest> {
  const names = call.options.get("postcodes") ?? [];
  return {
    country: textOption(call, "country"),
    postcodeFiles: await Promise.all(
      names.map(async (name) => ({ name, bytes: await readBytes(name, call.language) })),
    ),
    tableSource: cachedTables(call),
  };
}
