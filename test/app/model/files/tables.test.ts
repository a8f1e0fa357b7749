import fc from "fast-check";
import papa from "papaparse";
import { describe, expect, test } from "vitest";
import { writeTableCsv } from "../../../../app/model/export/csv";
import { FileError } from "../../../../app/model/fileLimits";
import { quoted } from "../../../../app/model/files/tables/cells";
import { isTableFile, readPastedCells, readTableFile } from "../../../../app/model/files/tables/readTable";
import { createCalculator } from "../../../../core/index";
import { holds } from "../../../property";

const read = (text: string, locale = "en-US") => readTableFile(createCalculator, "a.csv", text, { locale });
const paste = (text: string, isInTable = false, locale = "en-US") =>
  readPastedCells(createCalculator, text, { locale }, isInTable);

function cellsOf(text: string): string[][] {
  const rows = text.split("\n").filter((line) => line.startsWith("|"));
  return rows.map((row) =>
    row
      .slice(2, -2)
      .split(" | ")
      .map((cell) => cell.trim()),
  );
}

/** With `|` between cells, and ` / ` between rows. */
const blockOf = (text: string) =>
  cellsOf(text)
    .map((row) => row.join("|"))
    .join(" / ");

function check(file: string, block: string, note?: string): void {
  const { text, notes } = read(file);
  expect(blockOf(text)).toBe(block);
  if (note) expect(notes.join("\n")).toContain(note);
  else expect(notes).toEqual([]);
}

test("a file becomes a title and a block whose pipes line up, in the user's separators", () => {
  const file = "Run 3;\n\nt [s];x [mm]\n1,5;20,25\n\n3;41\n";
  const text = "# Run 3\n\n| t (s) | x (mm) |\n| 1.5   | 20.25  |\n| 3     | 41     |\n";
  expect(read(file)).toEqual({ text, notes: [] });
  expect(read(file, "de-DE").text).toBe(text.replaceAll(".", ","));
});

test("the sheet reads the block as the file meant it", () => {
  const file = "x [m];y;axis;code;Run 1;run_1\n1,5;2;x;ABC1;1;1\n1.000,5;4;y;ABC2;2;2";
  for (const locale of ["en-US", "de-DE"]) {
    const text = `${read(file, locale).text}\nsum(x)\naxis[1]\ncode[0]`;
    const lines = createCalculator().createSheet({ written: { locale } }).run(text);
    const answers = lines.flatMap((line) => (line.type === "statement" ? line.result.ok && line.result.text : []));
    expect(answers).toEqual(["2 rows", "1,002 m", '"y"', '"ABC1"']);
  }
});

test("padding gives way to the limit of a sheet", () => {
  const heading = "h".repeat(39);
  const { text } = read(`${heading}a,${heading}b\n${"1,2\n".repeat(12_000)}`);
  expect(text.endsWith("\n| 1 | 2 |\n")).toBe(true);
});

test.each<[string, string, string?]>([
  ["l (m),w (kg)\n2,500\n12,120", "l (m)|w (kg) / 2|500 / 12|120"],
  ["t,x\ns,[mm]\n1,2", "t (s)|x (mm) / 1|2"],
  ["Run 3, Monday\n\nt,x\n1,2", "t|x / 1|2"],
  ["Rate,100\n\nt,m\n1,2\n3,4", "t|m / 1|2 / 3|4"],
  ["Rate,100\nBy,Anna\nname,x,y\nA,1,2", "name|x|y / A|1|2"],
  ["sep=;\n# one, two\na;b;;\n1;2;;\n;;;\n# more\n3;4;;", "a|b / 1|2 / 3|4"],
  ["# t,x\n1,2", "t|x / 1|2"],
  ['a, b\n1, "x, y"', "a|b / 1|x, y"],
  ['a\tb\n"big" one\t2\nsmall\t3', 'a|b / "\\"big\\" one"|2 / "small"|3'],
  ["name,city\nAnna,Rome", "name|city / Anna|Rome"],
  ["x\n1,5\n2,25", "x / 1.5 / 2.25", "with a decimal comma"],
  ["12,120\n2,500", "column_A|column_B / 12|120 / 2|500", "No row has headings"],
  ["Land,2023,2024\nChad,1,2", "Land|_2023|_2024 / Chad|1|2", "Row 1 is taken as the headings"],
  ["a,b\n1,2,check\n3,4", 'a|b|column_C / 1|2|"check" / 3|4|""', "Column C has no heading"],
  ["a,b\n1,2\nTotal,2\nSource: us", "a|b / 1|2", "kept as a comment: rows 3, 4"],
  ["a,b\nx,2\nSubtotal,2\ny,3", "a|b / x|2 / y|3", "kept as a comment: row 3"],
  ["a,b\nx,n/a\n\ny,2\nz,", "a|b / x|? / y|2 / z|?", "B2 (“n/a”), B5 (empty)"],
  ["a,b\nx,<0.05\ny,2", 'a|b / x|? "<0.05" / y|2', "B2 (“<0.05”)"],
])("the layout of %j", check);

test.each<[string, string, string?]>([
  ["1,234.5", "1234.5"],
  ["1.234,5", "1234.5"],
  ["1\u202f234,5", "1234.5"],
  ["1'234", "1234"],
  ["1.234.567", "1234567"],
  ["12,34,567", "1234567"],
  ["0,125", "0.125"],
  ["1,234E-05", "1.234e-05"],
  ["($1,200.50)", "-$1200.50", "is negative"],
  ["$-4.50", "-$4.50"],
  ["12,50-", "-12.50"],
  ["−.5", "-0.5"],
  ["1,2 +/- 0,1", "1.2 ± 0.1"],
  ["12,5 %", "12.5%"],
  ["１２．５", "12.5"],
  ["5 ft", "5 ft"],
  ["31 Jan 2024", "2024-01-31"],
  ["March 5, 2024", "2024-03-05"],
  ["2024-01-31T10:30:00Z", "2024-01-31 10:30:00Z"],
  ["31/1/2024", "2024-01-31", "with the day first"],
  ["1/31/2024", "2024-01-31", "with the month first"],
  ["01/02/2024", '"01/02/2024"', "B2 (“01/02/2024”) may have the day or the month first"],
  ["007", '"007"', "starts with a zero"],
  ["1-2", '"1-2"', "kept as text"],
  ["3rd", '"3rd"', "kept as text"],
  ["12A", '"12A"', "kept as text"],
  ["1.2.3", '"1.2.3"', "kept as text"],
  ["=A1+1", '"=A1+1"'],
  ["a|b", "a\\|b"],
])("the cell %s", (cell, written, note) => check(`a;b\n1;${cell}`, `a|b / 1|${written}`, note));

test("a cell does not repeat its column's unit", () => check("a ($),b (%)\n$4,12%", "a ($)|b (%) / 4|12"));

test.each<[string, string, string?]>([
  ["Temp. max [°C]", "Temp max (°C)"],
  ["c (J/(kg K))", "c [J/(kg K)]"],
  ["f (1/s)", "f (s^-1)"],
  ["n (-)", "n"],
  ["x（mm）", "x (mm)"],
  ["Time (min)", "Time (min)"],
  ["Time(s)", "Time (s)"],
  ["T (min)", "T (min)", "minutes"],
  ["T (min);T (max)", "T min|T max", "“min” may mean"],
  ["Group (A);Group (B)", "Group A|Group B", "“A” may mean"],
  ["Day(s)", "Day s", "“s” may mean"],
  ["Price (net)", "Price net", "“net” is no known unit"],
  ["Size (hand)", "Size hand", "“hand” may mean"],
  ["I (a.u.)", "I a u", "plain numbers"],
  ["Temp (C)", "Temp (°C)", "read as °C"],
  ["t/s", "t (s)", "the column’s unit"],
  ["t / s", "t (s)", "the column’s unit"],
  ["Time, s", "Time (s)", "the column’s unit"],
  ["Price/kg", "Price per kg"],
  ["% share", "percent share", "is called"],
  ["to", "to_B", "is called"],
  ["a", "a_B", "is called"],
  ["b c d e f g h", "b c d e f g", "“b c d e f g h”"],
])("the heading %s", (heading, written, note) => {
  const ones = heading.split(";").map(() => "1");
  check(`a;${heading}\n1;${ones.join(";")}`, `a|${written} / 1|${ones.join("|")}`, note);
});

describe("a separator that may group thousands", () => {
  test.each<[string, string, string?]>([
    ["a,b\n1.234,2", "a|b / 1.234|2"],
    ["a;b\n1,234;0,5", "a|b / 1.234|0.5", "A2 (“1,234”) is read as the decimal separator"],
    ["a;b\n1.234;0,5", "a|b / 1234|0.5", "A2 (“1.234”) is read as grouping thousands"],
    ['a,b\n"1,234",0.5', "a|b / 1234|0.5", "A2 (“1,234”) is read as grouping thousands"],
  ])("is settled by the rest of %j", check);

  test("is decimal between semicolons for a user with a decimal comma", () => {
    const { text, notes } = read("a;b\n1,234;2", "de-DE");
    expect([blockOf(text), notes.length]).toEqual(["a|b / 1,234|2", 1]);
  });

  test("follows the sheet in pasted cells", () => {
    expect(paste("a\tb\n1.234\t2", false, "de-DE")).toEqual({
      text: "| a    | b |\n| 1234 | 2 |",
      notes: [expect.stringContaining("grouping thousands")],
    });
  });
});

test.each([
  ['a,b\n1,"1,234"', "a.csv, cell B2 (“1,234”): the comma may mark decimals or group thousands. Write it as 1,2340"],
  ["a\tb\n\n1.234\t2", "cell A3 (“1.234”)"],
  ['a,b\n"1.234","2"', "cell A2 (“1.234”)"],
  ["a;b;c\n1.234;0.5;0,5", "Use one of them throughout"],
  ["a,b\n1,234.5,3", "row 2: “1,234.5,3” has 3 cells, but the header has 2"],
  ['a,b\n"x,1\n2,3', "row 2: a cell starts with a quote"],
  [",,\n,,", "a.csv is empty."],
  ["1,".repeat(1001), "at most 1,000 columns"],
])("refusal %#", (file, message) => {
  expect(() => read(file)).toThrow(FileError);
  expect(() => read(file)).toThrow(message);
});

test.each([
  ["a.CSV", "x", true],
  ["a.dat", "t\tx\n1\t2\n3\t4.5\n", true],
  ["a.txt", "Rent\t1200\nFood\t300", false],
  ["a.txt", "a = 1\n1\t2\n3\t4", false],
  ["a.txt", "12,120\n2,500", false],
])("%s with %j is a table: %s", (name, text, expected) => expect(isTableFile(name, text)).toBe(expected));

describe("pasting", () => {
  test.each([
    "1,2\n3,4",
    "Rent\t1200",
    "\t1 m\n\t2 m",
    "1 m\t# one\n2 m\t// two",
    "a\t= 1\nb\t= 2",
    "a\t1\nb\nc\t1\t2",
    "| a\t| b |\n| 1\t| 2 |",
  ])("leaves %j as it is", (text) => expect(paste(text)).toBeUndefined());

  test("makes up a header only outside a table", () => {
    expect(blockOf(paste("1\t2\r\n3\t4\r\n")?.text ?? "")).toBe("column_A|column_B / 1|2 / 3|4");
    expect(paste("1\t2\r\n3\t4\r\n", true)?.text).toBe("| 1 | 2 |\n| 3 | 4 |");
  });

  test("keeps the place of an empty cell in a table", () => expect(paste("1\t\t2", true)?.text).toBe("| 1 | ? | 2 |"));

  test("starts another table for cells with headings", () =>
    expect(paste("a\tb\n1\t2", true)?.text).toBe("\n| a | b |\n| 1 | 2 |"));
});

test("a table is saved with the dialect's delimiter, and no formula", () => {
  const data = "t (s)\tname\n-1,5e3\t=A1\n";
  expect(writeTableCsv(createCalculator, data, { locale: "de-DE" })).toBe('\ufefft (s);name\r\n-1,5e3;"\'=A1"\r\n');
  expect(writeTableCsv(createCalculator, "a\tb, c\n1.5\t2", {})).toBe('\ufeffa,"b, c"\r\n1.5,2\r\n');
});

test("numbers survive every delimiter and every way of writing them", () => {
  const cents = fc.integer({ min: -1e10, max: 1e10 });
  const rows = fc.array(fc.tuple(cents, cents), { minLength: 1, maxLength: 6 });
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE");
  holds(
    fc.property(rows, locale, fc.constantFrom(",", ";", "\t"), fc.boolean(), (rows, locale, delimiter, useGrouping) => {
      const { format } = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, useGrouping });
      const data = rows.map((row) => row.map((value) => format(value / 100)));
      const { text } = read(papa.unparse([["a", "b"], ...data], { delimiter, newline: "\n" }));
      expect(cellsOf(text)).toEqual([["a", "b"], ...rows.map((row) => row.map((value) => (value / 100).toFixed(2)))]);
    }),
    100,
  );
});

test("a quoted cell is a string of the same length", () => {
  const calculator = createCalculator();
  holds(
    fc.property(fc.string({ unit: fc.constantFrom(...'a1n "“”″\\＼|#/') }), (cell) => {
      expect(calculator.preview(`len(${quoted(cell)})`)).toMatchObject({ value: cell.length });
    }),
    100,
  );
});

test("any text gives a rectangle or a refusal", () => {
  const pieces = fc.constantFrom(...',,;;\t\n\n\n"|# 12.-(m)', "Total", "2024", "n/a");
  holds(
    fc.property(fc.string({ unit: pieces, maxLength: 40, size: "max" }), (file) => {
      try {
        expect(new Set(cellsOf(read(file).text).map((row) => row.length)).size).toBe(1);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
      }
      paste(file, file.length % 2 === 0);
    }),
    200,
  );
});

test("numbers between spaces are columns, unless one heading stands over them", () => {
  check("wavelength (nm) counts\n400 120\n410 135", "wavelength (nm)|counts / 400|120 / 410|135", "Spaces");
  check("people\n400 120\n1 410", "people / 400120 / 1410");
});

test("pasted text from a CSV file is a table, and lines of a sheet are not", () => {
  expect(blockOf(paste("t,x\n12,120\n13,130")?.text ?? "")).toBe("t|x / 12|120 / 13|130");
  expect(paste("Lisbon, May\nmax(1,2)\n[3,4]")).toBeUndefined();
  expect(paste("Rent, food\nRent: 1,200\nFood: 1,300")).toBeUndefined();
  expect(() => paste("a\tb\n1,5\t2.5\n1,500\t3")).toThrow("A3");
});
