import { describe, expect, it } from "vitest";
import { issuesOf, read, shown } from "../support";

const linesOf = (cells, list?) => {
  const reading = read({ customers: [cells], settings: list ? { "Hand-out columns": list } : {} });
  return [
    ...(reading.details.values.get("C1") ?? []).map(({ header, text }) => `${header}: ${text}`),
    ...issuesOf(reading),
  ];
};

describe("the columns to hand out", () => {
  it("are contact, phone and notes unless chosen", () => {
    const taken = { "Contact name": "Ida", "Tel.-Nr.": "1", "Mobile phone": "2", Bemerkungen: "x", Téléphone: "3" };
    const others = { Fax: "4", "Contact ID": "5", "Credit note": "6", "Owner phone": "7", Phone: "n/a" };
    expect(linesOf({ ...taken, ...others })).toEqual(Object.entries(taken).map((pair) => pair.join(": ")));
  });

  it("follow the setting, in its order, with commas in headers", () => {
    const cells = { Phone: "1", "Gate, door": "B", Gate: "A", Days: "x" };
    expect(linesOf(cells, "gate, door; Phone,Gate")).toEqual(["Gate, door: B", "Phone: 1", "Gate: A"]);
    expect(linesOf(cells, "(none)")).toEqual([]);
    expect(linesOf(cells, "Fone, Phone")).toEqual(["Phone: 1", "warning unknownDetail Settings!B2"]);
    expect(linesOf({ "Parking (min)": 5 }, "Parking (min)")).toEqual(["Parking (min): 5"]);
  });

  it("show cells as the sheet does", () =>
    expect(
      linesOf(
        { Phone: shown(431123, "0000000"), Founded: shown(46398, "d.m.yy"), Rebate: shown(0.125, "0.0%") },
        "Phone, Founded, Rebate",
      ),
    ).toEqual(["Phone: 0431123", "Founded: 11 Jan 2027", "Rebate: 12.5%"]));
});
