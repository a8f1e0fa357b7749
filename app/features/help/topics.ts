export const keys = [
  ["Enter", "Record the line, and keep what it defines"],
  ["↑ ↓", "Recall earlier lines"],
  ["Tab", "Take the marked suggestion"],
  ["↓", "Mark the next suggestion"],
  ["Esc", "Cancel long work, close the suggestions or a panel, or empty the field"],
  ["/", "Go to the field from elsewhere on the page"],
] as const;

/** No example has a separator in a number, so each means the same in every locale. */
export const syntax = {
  Convert: [
    ["72 °F to °C", "With to or in"],
    ["180 cm to ft + in", "Into several units"],
    ["1 N to base", "Into base units"],
    ["255 to hex", "Into another form"],
  ],
  Calculate: [
    ["60 km/h * 90 min", "With + - * / ^"],
    ["sqrt(2 g0 * 10 m)", "Functions and constants"],
    ["15% of 80 kg", "Percentages"],
    ["today + 90 days", "Dates and times"],
  ],
  "Ask in words": [
    ["240 km at 80 km/h", "Rates, with at, for or in"],
    ["30 is what % of 120", "Percentages"],
    ["$60 + 15% tip split 3 ways", "Tips, taxes and shares"],
    ["$30 a night x 3 nights", "Things that are counted"],
    ["three and a half cups to ml", "Numbers in words"],
    ["1984 to roman", "Also to words, timespan or time"],
  ],
  "Clocks and calendars": [
    ["time in Tokyo", "Cities and zones"],
    ["3pm London to New York", "From one to another"],
    ["days until christmas", "Holidays, weekdays and dates"],
    ["today + 10 working days", "Also weeks and Unix time"],
  ],
  "Science and the kitchen": [
    ["2 cups of flour to g", "Ingredients and fuels"],
    ["2 mol NaCl to g", "Formulas and blood tests"],
    ["500 nm to eV", "Light"],
    ["30 psig to bar", "Also gas marks and Beaufort"],
    ["mass of the moon", "Planets"],
  ],
  "School and bits": [
    ["9 choose 2", "Also sin² and 5th root of"],
    ["0xF0 & 0x3C", "With & | xor ~ << >>"],
    ["200 to base 7", "Any base to 36"],
  ],
  "Equations and data": [
    ["3x + 4 = 19", "An equation, as it is written"],
    ["solve 60 mph * t = 90 mi for t", "With units"],
    ["integrate(g0 t; 0..3 s)", "Also derivative"],
    ["measured([201; 199; 202] cm)", "A mean with its uncertainty"],
    ["plot(fit([1; 2; 3] s; [2; 5; 6] m))", "Points with their line"],
    ["det([[1; 2]; [3; 5]])", "Matrices, with @ and linsolve"],
    ["{width: 2 m; height: 3 m}.width", "Records"],
  ],
  "Name things": [
    ["width = 3 m", "A variable"],
    ["unit crate = 24 kg", "A unit"],
    ["disc(r) = pi r^2", "A function"],
    ["2 h to min # lunch", "A comment, also with //"],
    ["w = 3; w * 4", "Several statements"],
  ],
  "Go further": [
    ["(100 +/- 1) m / 12 s", "Uncertainty"],
    ["(1..2) m * 3", "Intervals"],
    ["(3 + 4i) ohm * 2 A", "Complex numbers"],
    ["[1; 2; 3] m to ft", "Lists"],
  ],
} as const;
