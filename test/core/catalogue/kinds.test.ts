/** Each kind has the dimension that its definition in physics gives, and each unit that of its kind. */
import { expect, test } from "vitest";
import { createCalculator, loadReference } from "../../../core/index";
import { CATALOGUE } from "../../../core/registry/catalogue";

/** Kinds, then their base units, then the units that are of them and have no tag that says so. */
const TABLE = `
length | m | American wire gauge
area | m^2 | darcy, sabin
volume | m^3 | UK alcohol unit, US standard drink
second moment of area | m^4
wavenumber, optical power | m^-1 | kayser, diopter, thread per inch, line per inch
time | s | perm inch, perm inch at 23C
frequency, activity | s^-1 | becquerel, curie, rutherford, disintegration per minute, count per minute, failure in time, air change per hour, decibel hertz
speed | m s^-1
pace | s m^-1 | perm, perm at 23C
acceleration | m s^-2
jerk | m s^-3
angle | rad
solid angle | rad^2 | steradian, spat
angular speed | rad s^-1 | revolution per minute, revolution per second
angular acceleration | rad s^-2
mass | kg | Australian standard drink
density | kg m^-3 | Planck density, grain per gallon, Clark degree, French degree, German degree, pcf, ppg
specific volume | m^3 kg^-1
area density | kg m^-2 | osy, gsm
linear density | kg m^-1 | tex, denier, grain count, jute count
yarn count | m kg^-1 | metric count, cotton count, worsted count, linen count, woolen run, ypp, Yorkshire count, typp
force, energy consumption | kg m s^-2 | kilowatt hour per 100 kilometers, kilowatt hour per 100 miles
energy economy | kg^-1 m^-1 s^2 | MPGe
fuel economy | m^-2 | mile per gallon, mile per US gallon, mile per imperial gallon, kmpl
fuel consumption | m^2 | liter per 100 kilometers
pressure, energy density | kg m^-1 s^-2 | decibel sound pressure level, working level
compressibility | kg^-1 m s^2
energy, torque | kg m^2 s^-2 | var hour
power, apparent power, reactive power | kg m^2 s^-3 | volt ampere, var, decibel sound power level
momentum | kg m s^-1 | Planck momentum
action, angular momentum | kg m^2 s^-1
moment of inertia | kg m^2
force per length, energy per area, spectral flux density | kg s^-2 | plf, langley, peak sun hour, jansky, solar flux unit
specific weight | kg m^-2 s^-2
dynamic viscosity | kg m^-1 s^-1 | poise, reyn, poiseuille, langmuir, working level month
kinematic viscosity | m^2 s^-1 | stokes
flow rate | m^3 s^-1 | lpm, lps, lph, cmh, cumec, sverdrup, gpm, gph, gpd, MGD, cfm, cfh, cfs, imperial gpm, California miners inch, Dakota miners inch, Colorado miners inch, barrel per day, MMcfd
mass flow | kg s^-1
mass flux | kg m^-2 s^-1 | rayl
temperature | K
temperature gradient | K m^-1
thermal expansion, reciprocal temperature | K^-1 | mired
heat capacity | kg m^2 s^-2 K^-1 | clausius
specific heat capacity | m^2 s^-2 K^-1
specific energy, absorbed dose, equivalent dose | m^2 s^-2 | gray, dose rad, sievert, rem
specific power, absorbed dose rate, equivalent dose rate | m^2 s^-3
power per area | kg s^-3 | solar irradiance, decibel sound intensity level
power density | kg m^-1 s^-3
thermal conductivity | kg m s^-3 K^-1
heat transfer coefficient | kg s^-3 K^-1
thermal insulance | kg^-1 s^3 K | clo, R value, RSI, tog
thermal resistance | kg^-1 m^-2 s^3 K
thermal conductance | kg m^2 s^-3 K^-1
current | A | gilbert, abampere, statampere, ampere turn, international ampere, decibel microampere
charge | A s | coulomb, Planck charge, abcoulomb, statcoulomb, ampere hour, faraday
voltage | kg m^2 s^-3 A^-1 | volt, abvolt, statvolt, international volt, decibel volt, decibel millivolt, decibel microvolt, decibel unloaded
resistance | kg m^2 s^-3 A^-2 | ohm, abohm, statohm, megohm, kilohm, international ohm
conductance | kg^-1 m^-2 s^3 A^2 | siemens, abmho, statmho, mho
capacitance | kg^-1 m^-2 s^4 A^2 | farad, abfarad, statfarad
inductance | kg m^2 s^-2 A^-2 | henry, abhenry, stathenry
resistivity | kg m^3 s^-3 A^-2
conductivity | kg^-1 m^-3 s^3 A^2
electric field | kg m s^-3 A^-1
current density | A m^-2
charge density | A s m^-3
surface charge density | A s m^-2
electric dipole moment | A s m | debye
permittivity | kg^-1 m^-3 s^4 A^2
magnetic flux | kg m^2 s^-2 A^-1 | weber, maxwell, magnetic unit pole, statweber
magnetic flux density | kg s^-2 A^-1 | tesla, gauss, gamma, stattesla
magnetic field strength | A m^-1 | oersted
magnetic moment | A m^2
permeability | kg m s^-2 A^-2
exposure | A s kg^-1 | roentgen
luminous intensity | cd | Hefner candle, international candle, candlepower, troland
luminous flux | cd rad^2 | lumen
illuminance | cd rad^2 m^-2 | lux, footcandle, phot, nox
luminance | cd m^-2 | stilb, lambert, footlambert, nit, apostilb, skot, bril
luminous energy | cd rad^2 s | talbot
luminous exposure | cd rad^2 m^-2 s
luminous efficacy | cd rad^2 kg^-1 m^-2 s^3
radiant intensity | kg m^2 s^-3 rad^-2
radiance | kg s^-3 rad^-2
amount | mol | equivalent, osmole, pound mole, einstein
concentration | mol m^-3 | molar, amagat
molality | mol kg^-1 | molal
molar mass | kg mol^-1
molar volume | m^3 mol^-1
molar energy | kg m^2 s^-2 mol^-1
molar heat capacity | kg m^2 s^-2 mol^-1 K^-1 | entropy unit
catalytic activity | mol s^-1 | katal, enzyme unit
information | bit | byte, octet, shannon, hartley, nat, nibble, trit, disk sector
data rate | bit s^-1 | bit per second, byte per second
interval | octave | whole tone, semitone, musical cent, frequency decade, savart
gain | dB`;

const BASES: Record<string, string> = {
  m: "length",
  kg: "mass",
  s: "time",
  A: "current",
  K: "temperature",
  mol: "amount",
  cd: "luminous intensity",
  rad: "angle",
  bit: "information",
  octave: "interval",
  dB: "gain",
};

const factorsOf = (dimension: string | undefined) => dimension?.split(",").toSorted().join(" ");

const rows = TABLE.trim()
  .split("\n")
  .map((line) => {
    const [kinds, bases, units] = line.split(" | ");
    const dimension = factorsOf(bases.replaceAll(" ", ",").replace(/[a-z]+/gi, (base) => BASES[base]));
    return { kinds: kinds.split(", "), units: units?.split(", ") ?? [], dimension };
  });

const dimensionOfKind = (name: string) => factorsOf(CATALOGUE.kinds.find((kind) => kind.name === name)?.dimension);
const dimensionOfUnit = (name: string) => factorsOf(CATALOGUE.units.find((unit) => unit.name === name)?.dimension);

test("the kinds and units of the table have its dimensions", () => {
  const wrong = rows.flatMap(({ kinds, units, dimension }) => [
    ...kinds.filter((name) => dimensionOfKind(name) !== dimension),
    ...units.filter((name) => dimensionOfUnit(name) !== dimension),
  ]);
  expect(wrong).toEqual([]);
});

test("every other unit has the dimension of a kind that it is tagged with", async () => {
  const listed = new Set(rows.flatMap(({ units }) => units));
  const tagged = (await loadReference())
    .search("", { type: "unit" })
    // The tag is for membranes and rocks, and the kind for magnetism.
    .map(({ name, tags }) => ({ name, kinds: tags.filter((tag) => tag !== "permeability" && dimensionOfKind(tag)) }))
    .filter(({ name, kinds }) => kinds.length > 0 && !listed.has(name));
  expect(tagged.length).toBeGreaterThan(700);
  expect(tagged.filter(({ name, kinds }) => !kinds.map(dimensionOfKind).includes(dimensionOfUnit(name)))).toEqual([]);
});

test("a unit that its source gives rounded never converts exactly to base units", () => {
  const calculator = createCalculator();
  const rounded = CATALOGUE.units.filter((unit) => unit.rounded).map(({ name }) => name);
  expect(rounded).toContain("sidereal year");
  for (const name of rounded) expect(calculator.preview(`1 ${name} to base`), name).toMatchObject({ exact: false });
});
