"""Prints random problems with the answers of mpmath and SciPy, as JSON. Usage: mathematics.py SEED COUNT"""

import json
import random
import re
import sys

import mpmath
import numpy
from mpmath import linspace, mpf
from scipy.stats import linregress

mpmath.mp.dps = 40
chance = random.Random(int(sys.argv[1]))


def number(low=0.2, high=5):
    return f"{chance.uniform(low, high):.{chance.choice([1, 2, 2, 3])}f}"


def formula(depth, has_kinks=False):
    """Finite and real for every real x."""
    if depth == 0:
        return chance.choice(["x", f"{number()}*x", f"(x+{number()})", f"(x-{number()})", f"x/{number(0.5)}"])
    forms = "sin(A) cos(A) exp(-(A)^2) ln(1+(A)^2) sqrt(1+(A)^2) atan(A) tanh(A) (A)^2 (A)^3 1/(N+(A)^2) (A+B) (A)*(B)"
    forms += " (A-B) erf(A) N*A (A)/(1.5+sin(B))" + (" abs(A) exp((A)/9)" if has_kinks else "")
    fill = lambda hole: number() if hole[0] == "N" else formula(depth - 1, has_kinks)
    return re.sub("[ABN]", fill, chance.choice(forms.split()))


def function(text):
    return eval("lambda x: " + re.sub(r"(\d+\.\d+)", r"mpf('\1')", text).replace("^", "**"), vars(mpmath).copy())


def integral(f, points):
    value, error = mpmath.quad(f, points, error=True, maxdegree=8)
    return [value] if error < 1e-16 * abs(value) else []


def ends():
    low = number(-3, 2)
    return low, f"{float(low) + chance.uniform(0.2, 5):.2f}"


def finite_integral():
    text, (low, high) = formula(chance.choice([1, 2, 2, 3])), ends()
    return f"integrate(x => {text}, {low}..{high})", integral(function(text), linspace(mpf(low), mpf(high), 9))


def infinite_integral():
    weight = chance.choice([f"exp(-{number()}*x)", f"exp(-x^2/{number()})", f"exp(-(x-{number(0, 30)})^2)"])
    text = f"({formula(1)})*{weight}"
    return f"integrate(x => {text}, 0..∞)", integral(function(text), [*range(0, 60, 3), 100, 200, 400, 800])


def singular_integral():
    text, (low, high) = formula(1), ends()
    f, width = function(text), mpf(high) - mpf(low)
    if chance.random() < 0.5:
        values = integral(lambda t: f(mpf(high) - t) * mpmath.log(t), linspace(0, width, 9))
        return f"integrate(x => ({text})*ln({high}-x), {low}..{high})", values
    power = chance.choice(["0.25", "0.5", "0.75", "0.9"])
    lift = 1 / (1 - mpf(power))
    values = integral(lambda t: f(mpf(low) + t**lift) * lift, linspace(0, width ** (1 / lift), 9))
    return f"integrate(x => ({text})/(x-({low}))^{power}, {low}..{high})", values


def derivative():
    text, place, order = formula(chance.choice([1, 2, 3]), True), number(-3, 4) + "071", chance.choice([1, 1, 1, 2, 3])
    value = mpmath.diff(function(text), mpf(place), order)
    return f"derivative(x => {text}, {place}, {order})", [value] if abs(value) > 1e-25 else []


def equation():
    left, right = formula(chance.choice([1, 2, 2, 3]), True), f"{formula(1, True)} + ({number(-2, 3)})"
    f, places = function(f"{left} - ({right})"), linspace(-4, 4, 801)
    values = [f(x) for x in places]
    brackets = [places[at : at + 2] for at in range(800) if values[at] * values[at + 1] < 0]
    is_plain = len(brackets) < 20 and all(abs(value) > 1e-20 for value in values)
    roots = [mpmath.findroot(f, tuple(bracket), solver="anderson") for bracket in brackets] if is_plain else []
    return f"solve {left} = {right} for x in -4..4", roots


def polynomial():
    factors = [chance.randint(-9, 9) or 1 for _ in range(chance.randint(3, 8))]
    roots = mpmath.polyroots(factors[::-1], maxsteps=500, extraprec=300)
    terms = " + ".join(f"({factor})*x^{power}" for power, factor in enumerate(factors) if power > 0)
    return f"solve {terms} = {-factors[0]}", [root.real for root in roots if abs(root.imag) < 1e-30]


def far_root():
    power, size = chance.randint(-18, 18), number()
    root = mpmath.lambertw(mpf(size)).real * mpf(10) ** power
    return f"solve x*exp(x/1e{power}) = {size}e{power} for x", [root]


def fit():
    """A prediction and its standard uncertainty."""
    xs = [round(chance.uniform(0, 50), 2) for _ in range(chance.randint(3, 15))]
    spreads = [round(chance.uniform(0.2, 1), 2) for _ in xs]
    slope, place = chance.uniform(-3, 3), round(chance.uniform(0, 80), 1)
    ys = [round(slope * x + 4 + chance.gauss(0, spread), 2) for x, spread in zip(xs, spreads)]
    if chance.random() < 0.5:
        line, covariance = numpy.polyfit(xs, ys, 1, w=1 / numpy.array(spreads), cov="unscaled")
        ys = [f"{y} ± {spread}" for y, spread in zip(ys, spreads)]
    else:
        found = linregress(xs, ys)
        shared = -numpy.mean(xs) * found.stderr**2
        line, covariance = [found.slope, found.intercept], [[found.stderr**2, shared], [shared, found.intercept_stderr**2]]
    row = numpy.array([place, 1])
    text = f"f = fit({xs} s, [{', '.join(map(str, ys))}] m); f.intercept + f.slope * {place} s"
    return text, [mpf(row @ line), mpf(numpy.sqrt(row @ covariance @ row))]


KINDS = [finite_integral, infinite_integral, singular_integral, derivative, equation, polynomial, far_root, fit]
problems = []
while len(problems) < int(sys.argv[2]):
    kind = KINDS[len(problems) % len(KINDS)]
    try:
        text, values = kind()
    except (ValueError, ZeroDivisionError, mpmath.libmp.NoConvergence):
        continue
    if values:
        problems.append({"kind": kind.__name__, "input": text, "values": [mpmath.nstr(value, 25) for value in values]})
print(json.dumps(problems, indent=2, ensure_ascii=False))
