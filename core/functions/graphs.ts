/** Plots. */
import type { Builtin } from "../evaluate/value";
import { asWord, declare } from "./declare";
import { plot } from "./plots/plot";
import { readRequest } from "./plots/request";

function plotter(name: string, logarithmic: string, summary: string, example: Builtin["example"]): Builtin {
  return declare(`${name}(things...)`, summary, example, (context, ...things) =>
    plot(context, readRequest(context, name, things, logarithmic)),
  );
}

export const GRAPHS = [
  plotter("plot", "", 'Draws functions, lists xs and ys, and fits. It also takes an interval, "log x" and "log y"', [
    "plot(t => 1/2 g0 t^2, 0..3 s)",
    "Plot of length (m) against t (s)",
  ]),
  ...[
    plotter("loglog", "xy", "A plot with both axes logarithmic", ["loglog(x => x^3)", "Plot of x³ against x"]),
    plotter("semilogx", "x", "A plot with a logarithmic x axis", ["semilogx(ln)", "Plot of ln against x"]),
    plotter("semilogy", "y", "A plot with a logarithmic y axis", ["semilogy(exp)", "Plot of exp against x"]),
  ].map(asWord),
];
