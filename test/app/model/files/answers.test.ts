import { expect, test } from "vitest";
import { open } from "./open";

test.each([
  [
    "the command",
    "# Fence\ngap = 1.5 m  = 1.5 m\n\n1 m + 1 s\ngap          = 1.5 m",
    "# Fence\ngap = 1.5 m\n\n1 m + 1 s\ngap",
  ],
  [
    "the command, with its messages",
    "1 +\nLine 1: Expected a number\n  1 +\n     ^\n3 h  = 3 h\nLine 2: Warning: Hours?\nTry: 3 * h\nline 2 * 2  = 6 h",
    "1 +\n3 h\nline 2 * 2",
  ],
  ["the command, without definitions", "1 + 1  = 2\n350 F  = 350 F", "1 + 1\n350 F"],
  ["the command, rounding", "# g  ≈ 9.8\npi  ≈ 3.141592654", "# g  ≈ 9.8\npi"],
  ["the command, with dates alone", "3 days ago  = Mar 5, 2026", "3 days ago"],
  ["the command, with an equation", "a    = 5  = 5\n2 x  = 6  = 3", "a    = 5\n2 x  = 6"],
  [
    "the command, with marks in text",
    '# a  = b\ns = "a  = b"  = "a  = b"\n1 # c  = 1',
    '# a  = b\ns = "a  = b"\n1 # c',
  ],
  ["the command, with a table", "| t (s) | x (m) |  = 1 row\n| 1 | 2 |", "| t (s) | x (m) |\n| 1 | 2 |"],
  ["the command, on another day", "a = 1  = 1\ntoday  = Mar 8, 2026", "a = 1\ntoday"],
  [
    "the command, and then edited",
    "a = 7  = 5\nc = 1  = 1\nb      = 2\na * 2  = 10",
    "a = 7\nc = 1\nb      = 2\na * 2",
  ],
  ["Calca", "f = m => 2 m\nr = 2 => 2\nf(r) => 4\nr + 1 =>\nr => 2", "f = m => 2 m\nr = 2\nf(r)\nr + 1\nr"],
  ["Calca, with an answer below its line", "2 + 2\n  => 4\n3 * 3 => 9", "2 + 2\n  // => 4\n3 * 3"],
  ["a program that aligns them", "a = 2     = 2\nb = a * 3 = 6", "a = 2\nb = a * 3"],
  ["Soulver", "d = 5 km\nd to mi = 3.11 mi\n15% of 80 = 12\nd = 6 km", "d = 5 km\nd to mi\n15% of 80\nd = 6 km"],
  ["Soulver, with definitions", "a = 2 = 2\nb = a * 3 = 6\na + b = 8", "a = 2\nb = a * 3\na + b"],
  ["Soulver, with tabs", "a = 2 + 1\t3\na * $2\t$6", "a = 2 + 1\na * $2"],
  ["Soulver, with bars", "# Sheet |\n1 + 2   | 3\n2 m * 2 | 4 m", "# Sheet\n1 + 2\n2 m * 2"],
  ["Qalculate", "2/6 = 1/3 ≈ 0.333\nsqrt(2) ≈ 1.414", "2/6\nsqrt(2)"],
])("the answers of %s are left out", (_, file, text) => {
  expect(open({ "a.txt": file })).toMatchObject({ text, notes: [expect.stringContaining("has answers")] });
});

test.each([
  "a    = 5\nb    = 6\nf(x) = x",
  "2 x  = 6",
  "x    = 3\n2 x  = 6",
  "x = 3\n2 * x  = 6\n3 * x  = 9",
  "1 km   = 1000 m\n2 + 2  = 4",
  "2 + 2 = 4\n3 * 3 = 9",
  "5 m  = 3 kg",
  "n = 5\nok = n = 5",
  "unit smoot  = 67 in\nunit beard (bd)  = 5 nm",
  "x = 5  # where y  = 3\n2 + 2  = 4",
  "f = m => 2 m\nmap(s => 2 s, [1, 2])\nx => x + 1",
  "6 | 3\n5 | 5",
  "a\t= 5\nb =\t6",
  "> A quotation\nand more",
])("%j has no answers", (text) => {
  expect(open({ "a.txt": text })).toMatchObject({ text, notes: [] });
});

test("a Numi file is known by its name", () => {
  const file = "price = 12\nprice * 2\u00a0=\u00a024";
  expect(open({ "a.numi": file }).text).toBe("price = 12\nprice * 2");
  expect(open({ "a.txt": file }).text).toBe(file);
});

test("a terminal session keeps what was typed", () => {
  expect(open({ "a.txt": ">>> 1 m to cm\n\n    = 100 cm    [Length]" }).text).toBe(
    "1 m to cm\n\n// = 100 cm    [Length]",
  );
  expect(open({ "a.txt": "> 5+2\n\n  5 + 2 = 7" }).text).toBe("5+2\n\n// 5 + 2 = 7");
});

test("a Numbat program loses its keywords and types", () => {
  const program = "let r: Length = 2 m\nfn ring(a: Length, n) -> Area =\n    n a^2\nprint(ring(r, 3) -> cm^2)";
  expect(open({ "a.nbt": program }).text).toBe("r = 2 m\nring(a, n) = n a^2\n\nring(r, 3) -> cm^2");
});
