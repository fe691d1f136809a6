import { bottomOf, LAST_COLUMN, parseArea, quoteSheet, refuse, rightOf, WHOLE_SHEET } from "../state/address";
import type { Book } from "../state/book";
import { newId, type Sheet } from "../state/sheet";
import { ChartCollection } from "./charts";
import { NamedItemCollection } from "./names";
import { Collection, flag, oneOf, settable } from "./objects";
import { Range } from "./range";
import { ShapeCollection } from "./shapes";
import { freeTableName, TableCollection } from "./tables";

class Worksheet {
  constructor(
    private readonly book: Book,
    private readonly sheet: Sheet,
  ) {}

  get Id() {
    return this.sheet.id;
  }
  get Name() {
    return this.sheet.name;
  }
  set Name(name) {
    this.book.checkStructure();
    this.book.renameSheet(this.sheet, name);
  }
  get Visibility() {
    return this.sheet.visibility;
  }
  set Visibility(visibility) {
    this.book.checkStructure();
    if (oneOf(visibility, "Visible", "Hidden", "VeryHidden") !== "Visible") this.checkAnotherIsVisible();
    this.sheet.visibility = visibility;
  }
  set Gridlines(shows: boolean) {
    this.book.checkInFront();
    this.sheet.showsGridlines = flag(shows);
  }
  get Protection() {
    return { Protected: this.sheet.isProtected };
  }
  get Tables() {
    return new TableCollection(this.book, [this.sheet]);
  }
  get Names() {
    this.book.checkInFront("InvalidSelection");
    return new NamedItemCollection(this.book, this.sheet);
  }
  get Shapes() {
    return new ShapeCollection(this.sheet);
  }
  get Charts() {
    return new ChartCollection(this.sheet);
  }
  get AutoFilter() {
    const { filteredRows, tables } = this.sheet;
    const own = [...filteredRows].filter((row) => !tables.some(({ area }) => row >= area.row && row < bottomOf(area)));
    const ClearCriteria = () => own.forEach((row) => filteredRows.delete(row));
    return {
      IsDataFiltered: own.length > 0,
      ClearCriteria,
      GetRangeOrNullObject: () => (this.sheet.filter ? new Range(this.book, this.sheet, this.sheet.filter) : null),
      Apply: ({ area }: Range) => void (this.sheet.filter ??= area),
      Remove: () => {
        ClearCriteria();
        this.sheet.filter = undefined;
      },
    };
  }
  get FreezePanes() {
    const freeze = (rows: number, columns: number) => {
      this.book.checkInFront();
      this.sheet.frozen = { rows, columns };
    };
    return {
      Unfreeze: () => freeze(0, 0),
      FreezeRows: (count: number) => freeze(count, 0),
      FreezeColumns: (count: number) => freeze(0, count),
      FreezeAt: ({ area }: Range) => freeze(bottomOf(area), rightOf(area)),
    };
  }
  get PageLayout() {
    const { print } = this.sheet;
    const SetPrintTitleRows = ({ area }: Range) => {
      print.titleRow = area.columnCount === LAST_COLUMN ? area.row : refuse("InvalidArgument", "Not a whole row.");
    };
    const SetPrintArea = ({ area }: Range) => void (print.area = area);
    return settable(
      {
        LeftMargin: (points) => (print.margins.left = points),
        RightMargin: (points) => (print.margins.right = points),
        TopMargin: (points) => (print.margins.top = points),
        BottomMargin: (points) => (print.margins.bottom = points),
        Orientation: (value) => (print.orientation = oneOf(value, "Portrait", "Landscape")),
        Zoom: (zoom) => (print.zoom = zoom),
      },
      { SetPrintArea, SetPrintTitleRows },
    );
  }
  get HorizontalPageBreaks() {
    const { print } = this.sheet;
    return {
      RemovePageBreaks: () => void (print.breaks = []),
      Add({ area }: Range) {
        if (area.row === 0 || print.breaks.length === 1_026) refuse("InvalidArgument", "No page break can go there.");
        print.breaks.push(area.row);
        return {};
      },
    };
  }

  GetRange(address: string) {
    return new Range(this.book, this.sheet, parseArea(address));
  }

  GetRangeByIndexes(row: number, column: number, rowCount: number, columnCount: number) {
    return new Range(this.book, this.sheet, { row, column, rowCount, columnCount });
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean) {
    return new Range(this.book, this.sheet, WHOLE_SHEET).GetUsedRangeOrNullObject(valuesOnly);
  }

  Activate() {
    new Range(this.book, this.sheet, this.sheet.selection).Select();
  }

  Delete() {
    this.book.checkStructure();
    this.book.checkInFront("InvalidSelection");
    if (this.sheet.visibility === "VeryHidden") refuse("InvalidOperation", "A very hidden sheet cannot be deleted.");
    this.checkAnotherIsVisible();
    this.book.deleteSheet(this.sheet);
  }

  Copy(position: string) {
    this.book.checkStructure();
    oneOf(position, "End");
    let number = 2;
    while (this.book.findSheet(`${this.sheet.name} (${number})`)) number++;
    const copy = this.book.addSheet(`${this.sheet.name} (${number})`);
    Object.assign(copy, structuredClone({ ...this.sheet, id: copy.id, name: copy.name, tables: [] }));
    for (const table of structuredClone(this.sheet.tables)) {
      copy.tables.push({ ...table, id: newId(), name: freeTableName(this.book, `${table.name}_`) });
    }
    // Each name that points at the original gets a twin on the copy, which comes to the front.
    const [from, to] = [this.sheet, copy].map(({ name }) => `=${quoteSheet(name)}!`);
    for (const item of this.book.names.filter(({ formula }) => formula.startsWith(from)))
      copy.names.push({ ...item, formula: to + item.formula.slice(from.length) });
    if (copy.visibility === "Visible") this.book.active = copy;
    return new Worksheet(this.book, copy);
  }

  private checkAnotherIsVisible() {
    const isAlone = !this.book.sheets.some((other) => other !== this.sheet && other.visibility === "Visible");
    if (isAlone) refuse("InvalidOperation", "A workbook must have a visible sheet.");
  }
}

export class WorksheetCollection extends Collection<Worksheet> {
  constructor(
    private readonly book: Book,
    private readonly subscriptions: Set<string>,
  ) {
    super();
  }

  items() {
    return this.book.sheets.map((sheet) => new Worksheet(this.book, sheet));
  }

  GetItemOrNullObject(key: string) {
    const sheet = this.book.findSheet(key);
    return sheet ? new Worksheet(this.book, sheet) : null;
  }

  GetActiveWorksheet() {
    return new Worksheet(this.book, this.book.active);
  }

  Add(name: string) {
    this.book.checkStructure();
    this.book.checkInFront();
    return new Worksheet(this.book, this.book.addSheet(name));
  }

  _RegisterDataChangedEvent() {
    this.subscriptions.add("changed");
  }

  _RegisterAddedEvent() {
    this.subscriptions.add("added");
  }

  _RegisterDeletedEvent() {
    this.subscriptions.add("deleted");
  }
}
