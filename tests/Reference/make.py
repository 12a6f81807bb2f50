"""Makes the samples in this folder, and finds their optima with numpy and scipy alone. Run it from this folder."""

import csv
import itertools
import os

import numpy as np
from scipy import optimize, special, stats

RANDOM = np.random.default_rng(2016)
GREATEST_POWER = 100


def write(path, header, rows):
    os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
    with open(path, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])


def climb(function, start):
    """The greatest value that the Nelder-Mead search finds, with one fresh start."""
    def loss(point):
        value = function(point)
        return -value if np.isfinite(value) else 1e300

    for _ in range(2):
        found = optimize.minimize(loss, start, method="Nelder-Mead", options=dict(xatol=1e-7, fatol=1e-11, maxfev=4000))
        start = found.x
    return -found.fun


def best_weights(parts, counts=1):
    """The greatest log-likelihood of a mixture, given each observation's probability under each part."""
    parts = parts / (scale := parts.max(axis=1, keepdims=True))
    counts = np.broadcast_to(counts, len(parts))
    size = parts.shape[1]
    found = optimize.minimize(
        lambda w: w.sum() - counts @ np.log(parts @ w + 1e-300) / counts.sum(),
        np.full(size, 1 / size),
        jac=lambda w: 1 - (counts / (parts @ w + 1e-300)) @ parts / counts.sum(),
        method="SLSQP", bounds=[(1e-14, 2)] * size, options=dict(ftol=1e-15, maxiter=1000))
    return counts @ np.log(scale[:, 0] * (parts @ found.x) / found.x.sum())


def height(x, a, b, c, d):
    """The trapezoid of height 1."""
    return np.where(x < b, (x - a) / (b - a or 1), np.where(x > c, (d - x) / (d - c or 1), 1))


def triangles(x, a, modes, b):
    return np.column_stack([2 * height(x, a, mode, mode, b) / (b - a) for mode in modes])


# Exact values. A best corner is always an observation or a bound, so the corners are enumerated.

def over_bounds(x, bounds, function, start=()):
    """Maximizes function(lower, upper, others), over the bounds too unless they are given."""
    if bounds:
        return climb(lambda others: function(*bounds, others), start) if start else function(*bounds, ())
    span = np.ptp(x)
    return climb(lambda u: function(x.min() - span * u[0] ** 2, x.max() + span * u[1] ** 2, u[2:]), [0.3, 0.3, *start])


def corners(x, bounds):
    return np.unique([*x, *(bounds or [])])


def trapezoid(x, bounds, tops):
    return max(
        over_bounds(x, bounds, lambda a, d, _: np.log(2 * height(x, a, b, c, d) / (d - a + c - b)).sum()) for b, c in tops)


def triangular(x, bounds):
    return trapezoid(x, bounds, [(mode, mode) for mode in corners(x, bounds)])


def trapezoidal(x, bounds):
    return trapezoid(x, bounds, itertools.combinations_with_replacement(corners(x, bounds), 2))


def polygonal(x, bounds, components):
    choices = itertools.combinations(corners(x, bounds), components)
    if bounds:
        return max(best_weights(triangles(x, bounds[0], modes, bounds[1])) for modes in choices)

    def of_two(modes):
        return lambda a, b, u: np.log(triangles(x, a, modes, b) @ [np.sin(u[0]) ** 2, np.cos(u[0]) ** 2]).sum()

    return max(over_bounds(x, bounds, of_two(modes), [0.8]) for modes in choices)


def concave(x, bounds):
    """Cutting a concave density off at the data's ends only raises its likelihood."""
    a, b = bounds or (x.min(), x.max())
    return best_weights(triangles(x, a, corners(x, bounds), b))


def two_sided_power(x, bounds):
    def at(mode, a, b):
        logs = np.log(height(x, a, mode, mode, b)).sum()
        power = np.clip(-len(x) / logs, 1, GREATEST_POWER)
        return len(x) * np.log(power / (b - a)) + (power - 1) * logs

    return max(over_bounds(x, bounds, lambda a, b, _: at(mode, a, b)) for mode in corners(x, bounds))


def pert(x, bounds):
    def at(a, b, u):
        mode = np.sin(u[0]) ** 2
        return stats.beta.logpdf(x, 1 + 4 * mode, 5 - 4 * mode, a, b - a).sum()

    return max(over_bounds(x, bounds, at, [start]) for start in (0.1, 0.5, 0.8, 1.1, 1.5))


def piecewise_linear(x, bounds, count):
    """For so many evenly spaced knots."""
    knots = np.linspace(*bounds, count)
    areas = np.diff(knots)[0] * np.array([0.5, *np.ones(count - 2), 0.5])
    return best_weights(np.column_stack([np.interp(x, knots, row) for row in np.eye(count)]) / areas)


def make_values():
    samples = {
        "leaning.csv": (np.round(RANDOM.triangular(2, 4, 11, 24), 3), (0, 12)),
        "two-humps.csv": (np.round(np.r_[RANDOM.triangular(0, 0.15, 1, 10), RANDOM.triangular(0, 0.85, 1, 10)], 4), (0, 1)),
        "tied.csv": (np.round(RANDOM.triangular(40, 58, 66, 150)), (35, 70)),
    }
    rows = []
    for file, (x, known) in samples.items():
        write(file, "value", x[:, None])
        for bounds in (known, None):
            optima = [
                ("triangular", "", triangular(x, bounds)),
                ("trapezoidal", "", trapezoidal(x, bounds)),
                ("polygonal", 2, polygonal(x, bounds, 2)),
                ("concave", "", concave(x, bounds)),
                ("two-sided-power", "", two_sided_power(x, bounds)),
                ("pert", "", pert(x, bounds)),
            ]
            if bounds:
                optima += [("polygonal", 3, polygonal(x, bounds, 3)), ("piecewise-linear", 6, piecewise_linear(x, bounds, 6))]
            rows += [[file, model, size, *(bounds or ("", "")), f"{value:.7f}"] for model, size, value in optima]
    write("expected.csv", "file,model,components,lower,upper,logLikelihood", rows)


# Cells. A best corner may lie anywhere, so these optima are floors, from many starts.

def trapezoid_cdf(z, c, d):
    rising = np.minimum(z, c) ** 2 / (2 * c or 1)
    falling = ((1 - d) ** 2 - (1 - np.maximum(z, d)) ** 2) / (2 * (1 - d) or 1)
    return (rising + np.clip(z, c, d) - c + falling) * 2 / (1 + d - c)


def power_cdf(z, mode, power):
    return np.where(z < mode, mode * (z / mode) ** power, 1 - (1 - mode) * ((1 - z) / (1 - mode)) ** power)


# Each shape's count of parameters, which lie in [0, 1], and its CDF on the unit interval.
SHAPES = {
    "triangular": (1, lambda z, u: trapezoid_cdf(z, u[0], u[0])),
    "trapezoidal": (2, lambda z, u: trapezoid_cdf(z, min(u), max(u))),
    "pert": (1, lambda z, u: special.betainc(1 + 4 * u[0], 5 - 4 * u[0], z)),
    "two-sided-power": (2, lambda z, u: power_cdf(z, u[0], GREATEST_POWER ** u[1])),
    "polygonal": (3, lambda z, u: u[0] * trapezoid_cdf(z, u[1], u[1]) + (1 - u[0]) * trapezoid_cdf(z, u[2], u[2])),
}


def on_cells(left, right, counts, lower, upper, model):
    size, cdf = SHAPES[model]
    low, high = right.min(), left.max()

    def at(u):
        a = low - (high - low) * u[0] ** 2 if lower is None else lower
        b = high + (high - low) * u[1] ** 2 if upper is None else upper
        below, above = (cdf(np.clip((end - a) / (b - a), 0, 1), np.sin(u[2:]) ** 2) for end in (left, right))
        return counts @ np.log(above - below)

    return max(climb(at, RANDOM.uniform(0.2, 1.3, 2 + size)) for _ in range(6))


def concave_on_cells(left, right, counts, lower, upper):
    """With the modes on a grid."""
    below, above = (np.clip((end - lower) / (upper - lower), 0, 1) for end in (left, right))
    parts = [trapezoid_cdf(above, mode, mode) - trapezoid_cdf(below, mode, mode) for mode in np.linspace(0, 1, 121)]
    return best_weights(np.column_stack(parts), counts)


def make_cells():
    days, counts = np.unique(np.round(RANDOM.triangular(0.5, 4, 13, 300)), return_counts=True)
    times, visits = RANDOM.triangular(1, 6, 14, 40), np.round(np.sort(RANDOM.uniform(1, 14, (40, 3))), 1)
    padded = np.c_[np.full(40, -np.inf), visits, np.full(40, np.inf)]
    passed = (visits < times[:, None]).sum(axis=1)
    samples = {
        "days.csv": (days - 0.5, days + 0.5, counts),
        "visits.csv": (padded[range(40), passed], padded[range(40), passed + 1], np.ones(40, int)),
    }
    rows = []
    for file, cells in samples.items():
        write(f"cells/{file}", "left,right,count", [[v if np.isfinite(v) else "" for v in row] for row in zip(*cells)])
        for lower, upper in ((0, 15), (0, None), (None, None)):
            rows += [[file, model, lower, upper, f"{on_cells(*cells, lower, upper, model):.6f}"] for model in SHAPES]
        rows.append([file, "concave", 0, 15, f"{concave_on_cells(*cells, 0, 15):.6f}"])
    write("cells/expected.csv", "file,model,lower,upper,logLikelihood", rows)


# Columns like those that people bring, with the best classical law for their cells.

def best_classical(x, step):
    laws = {
        "normal": (lambda u: stats.norm(u[0], np.exp(u[1])), [x.mean(), np.log(x.std())]),
        "lognormal": (lambda u: stats.lognorm(np.exp(u[1]), scale=np.exp(u[0])), [np.log(x).mean(), np.log(np.log(x).std())]),
        "gamma": (lambda u: stats.gamma(np.exp(u[0]), scale=np.exp(u[1])), np.log([x.mean() ** 2 / x.var(), x.var() / x.mean()])),
        "weibull": (lambda u: stats.weibull_min(np.exp(u[0]), scale=np.exp(u[1])), np.log([x.mean() / x.std(), x.mean()])),
    }
    ends = np.array([x - step / 2, x + step / 2])
    fits = {name: climb(lambda u: np.log(np.diff(law(u).cdf(ends), axis=0)).sum(), start) for name, (law, start) in laws.items()}
    name = max(fits, key=fits.get)
    return name, f"{2 * np.log(len(x)) - 2 * fits[name]:.3f}"


def make_columns():
    columns = {
        "hours.csv": (RANDOM.lognormal(2, 0.6, 120), 1),
        "costs.csv": (RANDOM.lognormal(6, 1.1, 80), 0),
        "waits.csv": (RANDOM.gamma(2.5, 8, 150), 0),
        "heights.csv": (RANDOM.normal(170, 9, 200), 0),
        "strengths.csv": (40 * RANDOM.weibull(7, 90), 1),
        "shares.csv": (RANDOM.beta(2, 3, 70), 2),
        "two-kinds.csv": (np.r_[RANDOM.normal(20, 2, 70), RANDOM.normal(34, 4, 90)], 1),
    }
    rows = []
    for file, (x, digits) in columns.items():
        x, step = np.round(x, digits), 10.0 ** -digits
        write(f"columns/{file}", "value", x[:, None])
        log_triangle = triangular(np.log(x), None) - np.log(x).sum()
        rows.append([file, step, *best_classical(x, step), f"{log_triangle:.6f}", f"{two_sided_power(x, None):.6f}"])
    write("columns/expected.csv", "file,step,classical,classicalBic,logTriangle,freePower", rows)


def make_distribution_values():
    rows = []
    for a, b, c, d in ((0, 0.25, 0.25, 1), (-1, -1, -1, 2), (1, 3, 3, 3), (0, 0.5, 1.5, 2), (-2, -2, 0, 1)):
        law = stats.trapezoid((b - a) / (d - a), (c - a) / (d - a), a, d - a)
        shares = (0.1, 0.5, 0.85)
        values = [("mean", 0, law.mean()), ("variance", 0, law.var()), *(("quantile", p, law.ppf(p)) for p in shares)]
        for x in (a + share * (d - a) for share in shares):
            values += [("pdf", x, law.pdf(x)), ("cdf", x, law.cdf(x))]
        rows += [["scipy", name, a, b, c, d, argument, f"{value:.16f}"] for name, argument, value in values]
    write("distribution-values.csv", "source,function,lower,mode1,mode2,upper,arg,expected", rows)


with np.errstate(all="ignore"):
    make_values()
    make_cells()
    make_columns()
    make_distribution_values()
