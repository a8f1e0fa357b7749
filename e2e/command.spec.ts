import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import manifest from "../package.json" with { type: "json" };
import { expect, test } from "./app";
import { runCommand } from "./command";

function fileWith(name: string, content: string): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

test("it prints an answer in the environment's locale", () => {
  expect(runCommand(["5 m/s to mph"])).toMatchObject({ status: 0, stdout: "11.18468146 mph\n", stderr: "" });
  expect(runCommand(["1", "mi", "->", "m"], "de_DE.UTF-8").stdout).toBe("1.609,344 m\n");
  expect(runCommand(["-40 °C to °F"]).stdout).toMatch(/^[-−]40 °F\n$/);
});

test("notes and errors go to standard error", () => {
  expect(runCommand(["200 + 10%"])).toMatchObject({ stdout: "220\n", stderr: expect.stringMatching(/^Note: /) });
  const failure = { status: 1, stdout: "", stderr: expect.stringContaining("Cannot add a length (m) and a time (s)") };
  expect(runCommand(["1 m + 1 s"])).toMatchObject(failure);
});

test("a warning and its fix go to standard error, and are no failure", () => {
  expect(runCommand(["350 F"])).toMatchObject({
    status: 0,
    stdout: "350 F\n",
    stderr: expect.stringMatching(/^Warning: .+\nTry: 350 °F\n/),
  });
  expect(runCommand(["--file", fileWith("oven.txt", "1 + 1\n350 F\n")])).toMatchObject({
    status: 0,
    stdout: "1 + 1  = 2\n350 F  = 350 F\n",
    stderr: expect.stringMatching(/^Line 2: Warning: .+\nTry: 350 °F\n/),
  });
});

test("--list lists and searches", () => {
  expect(runCommand(["--list"]).stdout.split("\n").length).toBeGreaterThan(200);
  expect(runCommand(["--list", "furlong"]).stdout).toMatch(/^furlong .*length/);
  expect(runCommand(["--list", "qqqqqqq"])).toMatchObject({ status: 1, stderr: "Nothing matches “qqqqqqq”.\n" });
});

test("--help, --version and bad options", ({ address }) => {
  expect(runCommand(["--help"]).stdout).toContain("Usage:");
  expect(runCommand(["--version"]).stdout).toBe(`${manifest.version}\n`);
  for (const [args, reason] of [
    [["--frobnicate"], "Unknown option"],
    [["--port", "many"], "whole number"],
    [["--port", "70000"], "whole number"],
    [["--port", new URL(address).port], "is in use"],
  ] as const) {
    expect(runCommand([...args])).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
  }
});

test("the server gives out the built app on loopback, and nothing else", async ({ address, request }) => {
  const { hostname, port } = new URL(address);
  expect(hostname).toBe("127.0.0.1");
  // Unlike fetch, this sends a path as it is written.
  const status = (path: string) =>
    new Promise((resolve) => get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)));
  for (const path of ["/../cli/main.js", "/%2e%2e/%2e%2e/package.json", "/%", "/missing"]) {
    expect(await status(path)).toBe(404);
  }
  expect(await status("/")).toBe(200);
  expect((await request.post(address)).status()).toBe(405);
});

test("--file gives the output that the manual shows", () => {
  const blocks = [...readFileSync("docs/files.md", "utf8").matchAll(/^```text title="(.*)"\n([^`]*)^```/gm)];
  const outputs = blocks.filter(([, title]) => title?.startsWith("measurand --file "));
  expect(outputs).toHaveLength(3);
  for (const [, name = "", content = ""] of blocks) if (!name.includes(" ")) fileWith(name, content);
  for (const [, title = "", stdout] of outputs) {
    const path = test.info().outputPath(title.replace("measurand --file ", ""));
    expect(runCommand(["--file", path])).toMatchObject({ status: 0, stdout });
  }
});

test("--file goes on after a bad line, and reads a file in the locale that it records", () => {
  const path = fileWith("run.txt", 'lap = 1.500 m\nlap + 1 s\nlap * 2\n# measurand: {"locale":"de-DE"}\n');
  expect(runCommand(["--file", path])).toMatchObject({
    status: 1,
    stdout: "lap = 1.500 m  = 1,500 m\nlap + 1 s\nlap * 2        = 3,000 m\n",
    stderr: expect.stringContaining("Line 2: Cannot add"),
  });
});

test("--file opens its own output as the sheet that it came from", () => {
  const { stdout } = runCommand(["--file", fileWith("fence.txt", "# Fence\ngap   = 1.5 m\n10 m / gap\n2 x  = 6\n")]);
  expect(runCommand(["--file", fileWith("output.txt", stdout)])).toMatchObject({
    status: 0,
    stdout,
    stderr: expect.stringContaining("Note: output.txt has answers after its lines"),
  });
});

test("--file takes the only .ut file beside a .uiv file that names none", () => {
  fileWith("only.ut", "[units]\nS_m: kg^-1*m^-3*s^3*A^2\n");
  expect(runCommand(["--file", fileWith("wire.uiv", "[wire]\nflow: 58 (S_m)\nsupply: 5 (V)\n")])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("= 58 S_m\n"),
    stderr: expect.stringMatching(/^Warning: only.ut does not define V,.*\nNote: wire.uiv names no .ut file/),
  });
});

test("--file says why it cannot read a file", () => {
  for (const [args, reason] of [
    [[test.info().outputPath("missing.txt")], "does not exist"],
    [["docs"], "is not a file"],
    [["docs/screenshot.png"], "is not a text file"],
    [[fileWith("large.txt", " ".repeat(4_000_001))], "at most 4 MB"],
    [[fileWith("large.pdf", "%PDF-1.7".padEnd(4_000_001))], "is a PDF"],
    [["one", "two"], "takes one path"],
  ] as const) {
    expect(runCommand(["--file", ...args])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
  }
});
