import { densityOf, noteDensity, propertyOf } from "../evaluate/bridges";
import type { Context } from "../evaluate/context";
import { molarMassOf, statedMolarMass } from "../evaluate/formulas";
import { expectType, type Quantity, quantity } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { declare, ofQuantity } from "./declare";

/** The substance with a formula, to stand after an amount. */
export function substanceOfFormula(context: Context, name: string): Quantity {
  const known = context.registry.catalogue.constants.find(({ formula }) => formula === name);
  const definition = known?.definition ?? statedMolarMass(context, name);
  const substance = { name, definition, role: "substance" as const, formula: name };
  return { ...densityOf(context, substance), origin: "substance", substance };
}

export const CHEMISTRY = [
  declare(
    "molar_mass(formula)",
    "The mass of a mole, from a formula or a substance; a dot adds a hydrate",
    ['nominal(molar_mass("H2O"))', "18.015 g/mol"],
    (context, given) => {
      const substance = given.type === "quantity" ? given.substance : undefined;
      if (substance && !substance.formula && propertyOf(substance) === "molar mass")
        return densityOf(context, substance);
      if (substance && !substance.formula)
        throw new Failure("domain", `The catalogue has no formula for ${substance.name}`);
      const formula = substance?.formula ?? expectType(given, "string").text;
      return quantity(molarMassOf(context, formula), context.registry.amount("g/mol").unit);
    },
  ),
  declare(
    "density(substance)",
    "The density that a substance is taken to have",
    ["density(milk)", "1.03 g/mL"],
    ofQuantity((context, { substance }) => {
      if (!substance || propertyOf(substance) !== "density")
        throw new Failure("domain", "density needs a substance that has one in the catalogue, such as water or steel");
      noteDensity(context, substance);
      return densityOf(context, substance);
    }),
  ),
];
