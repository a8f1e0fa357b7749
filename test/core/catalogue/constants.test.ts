/** Every constant against its published figure. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createCalculator } from "../../../core/index";
import { CATALOGUE } from "../../../core/registry/catalogue";
import { answerOf } from "../../cases";

const ROW = /^(\w+) (-?\d+(?:\.(\d+))?)(…)?(?:\((\d+)\))?(?:e(-?\d+))?(?: (.+))?$/;

const rows = readFileSync(new URL("constants.txt", import.meta.url), "utf8")
  .split("\n")
  .filter((line) => /^\w/.test(line))
  .map((line) => {
    const [, name, digits, decimals = "", cut, uncertainty = "0", power = "0", unit = ""] = ROW.exec(line) ?? [];
    const lastDigit = `1e${Number(power) - decimals.length}`;
    return { name, figure: `${digits}e${power}`, lastDigit, isCut: !!cut, uncertainty: Number(uncertainty), unit };
  });

const calculator = createCalculator();

test("the table has every constant but the number words", () => {
  const names = CATALOGUE.constants.filter(({ role }) => !role).map(({ name }) => name);
  expect(rows.map(({ name }) => name).toSorted()).toEqual(names.toSorted());
});

test.each(rows)("$name is $figure $unit", ({ name, figure, lastDigit, isCut, uncertainty, unit }) => {
  const number = `(${name} / (1 ${unit}) to base)`;
  expect(answerOf(number, calculator).unit).toBe("");
  const miss = answerOf(`(${number} - (${figure})) / ${lastDigit}`, calculator);
  expect(Math.round(miss.uncertainty ?? 0)).toBe(uncertainty);
  if (isCut) expect(Math.floor(miss.value ?? Number.NaN)).toBe(0);
  else expect(Math.abs(miss.value ?? Number.NaN)).toBeLessThanOrEqual(uncertainty > 0 ? 0.5 : 0);
});

test("a constant with an uncertainty of its own names the measurements that it shares, or shares none", () => {
  const measured = CATALOGUE.constants.filter(({ definition }) => /^-?[\d.]+\(\d+\)/.test(definition));
  const alone = measured.filter(
    (constant) =>
      !measured.some(
        (other) => other !== constant && other.correlated?.some((name) => constant.correlated?.includes(name)),
      ),
  );
  expect(alone.map(({ name }) => name).toSorted()).toEqual([
    "alpha_particle_rms_charge_radius",
    "fermi_coupling_constant",
  ]);
});
