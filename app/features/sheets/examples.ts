/** The sheets that a new user can start from. Each is written in en-US, with a decimal point and no other separator. */
export interface Example {
  name: string;
  summary: string;
  text: string;
}

const budget = `# Trip budget
Five nights in Lisbon, for two.

## Before we go
Flights: 2 * €185
Hotel: 5 * €135 // five nights
Insurance: €55
booked = total

## While we are there
Food: €60/day * 6 days
Tram passes: 2 * €22
Museums: €48
Train to Sintra: €19
spending = total

## All in all
whole trip = booked + spending
each of us = whole trip / 2
Left of our limit: €1700 - whole trip
`;

const recipe = `# Pancakes
Change the number of guests, and every amount follows.

serves = 4 // as the recipe is written
guests = 6
scale = guests / serves

## Ingredients
Flour: scale * 1.5 cups flour to g
Milk: scale * 1.25 cups to mL
Butter, melted: scale * 3 tbsp butter to g
Sugar: scale * 2 tbsp sugar to g
Baking powder: scale * 2 tsp
Eggs: scale * 2

## Method
Whisk the dry things, then stir in the rest, and let the batter stand.
Resting time: 10 min
Heat of the pan: 375 °F to °C
`;

const laboratory = `# Gravity from a pendulum
A simple pendulum’s period squared grows in step with its length, and the slope of that line gives g.

## Readings
Ten swings were timed at each length.
| L (cm) | t (s) |
|   20.0 |  8.98 |
|   40.0 | 12.70 |
|   60.0 | 15.54 |
|   80.0 | 17.95 |
|  100.0 | 20.07 |

T = t / 10 // the period
table(L to m, T, T^2)

## Straight line
best fit = fit(L to m, T^2)
The readings and their line: plot(L to m, T^2, best fit)

## Result
g = 4 pi^2 / best fit.slope to m/s^2
g_n = 9.80665 m/s^2 // standard gravity
u_g = uncertainty(g)
d = abs(nominal(g) - g_n) // the discrepancy
They agree: d <= 2 u_g
`;

const beam = `# Floor beam B1
A simply supported IPE 300 in S275, restrained along its length, under a uniform load. This is an example, not a design.

## Loads
L = 6 m // span
g_k = 9.5 kN/m // permanent, with self-weight
q_k = 4.9 kN/m // imposed
w = 1.35 g_k + 1.5 q_k // design load

## Section and steel
W_pl = 628 cm^3 // plastic modulus
I_y = 8356 cm^4 // second moment of area
A_v = 25.7 cm^2 // shear area
f_y = 275 MPa // yield strength
E = 210 GPa // modulus of elasticity
gamma_M0 = 1.0 // partial factor

## Bending
M_Ed = w L^2 / 8 to kN*m
M_Rd = W_pl f_y / gamma_M0 to kN*m
M_Ed <= M_Rd

M(x) = w x (L - x) / 2 to kN*m
Bending moment along the span: plot(M, 0 m..L)

## Shear
V_Ed = w L / 2 to kN
V_Rd = A_v f_y / (sqrt(3) gamma_M0) to kN
V_Ed <= V_Rd

## Deflection under the imposed load
delta = 5 q_k L^4 / (384 E I_y) to mm
delta <= L / 360
`;

export const examples: Example[] = [
  { name: "Trip budget", summary: "Labels and totals", text: budget },
  { name: "Recipe to scale", summary: "Cups to grams, for any number", text: recipe },
  { name: "Lab report", summary: "A table, a fit and a plot", text: laboratory },
  { name: "Beam check", summary: "Formulas and checks to sign", text: beam },
];
