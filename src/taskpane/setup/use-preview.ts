import { useEffect, useMemo, useState } from "react";
import type { PickedTable } from "../geo/PostcodeTables";
import { useRemembered } from "../geo/use-remembered";
import { useApp } from "../state/app-context";
import { useTask } from "../state/use-task";
import type { Snapshot } from "../worker/views";
import type { SetupPreview } from "./tasks";

export interface AddressChoices {
  tables: PickedTable[];
  setTables: (tables: PickedTable[]) => void;
  country: string;
  setCountry: (country: string) => void;
}

const NO_TABLES: PickedTable[] = [];

/** Works the set-up out again whenever the workbook, the postcode tables or the country change. */
export function usePreview(snapshot: Snapshot): { preview?: SetupPreview; error?: string; addresses: AddressChoices } {
  const { dispatch } = useApp();
  const [tables, setTables] = useRemembered("postcode tables", NO_TABLES);
  const [country, setCountry] = useRemembered("country", "");
  const request = useMemo(() => ({ postcodeFiles: tables, country }), [tables, country]);
  const { start, error } = useTask("previewSetup");
  const [preview, setPreview] = useState<SetupPreview>();
  useEffect(() => {
    let isLatest = true;
    dispatch({ type: "setupChanged", setup: { request } });
    void start(request).then((answer) => isLatest && answer && setPreview(answer));
    return () => void (isLatest = false);
  }, [snapshot, request, start, dispatch]);
  return { preview, error, addresses: { tables, setTables, country, setCountry } };
}
