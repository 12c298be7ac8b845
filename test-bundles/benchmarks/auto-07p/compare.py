"""Compares `refugia bifurcate` with AUTO-07p on the models in this folder, and prints a Markdown table.

usage, from the project's root: auto-07p test-bundles/benchmarks/auto-07p/compare.py

AUTO gets the rates as Fortran, differentiated by complex steps, and a start found here by Newton's method, so it
shares nothing with Refugia but the model file. REFUGIA names another start script than ./refugia.
"""

import collections
import contextlib
import io
import json
import math
import multiprocessing
import os
import pathlib
import re
import subprocess
import tempfile
import tomllib

import auto
import numpy

FOLDER = pathlib.Path("test-bundles/benchmarks/auto-07p").resolve()
REFUGIA = os.path.abspath(os.environ.get("REFUGIA", "refugia"))

# For each model: the range, and the values at which cycles are compared.
CASES = {
    "crowded-predator": (0.1, 0.6, [0.2]),
    "reserve": (0, 1, [0.3]),
    "food-chain": (1.5, 2.6, [2.2]),
}

# AUTO's codes for its special points.
KINDS = {1: "branch", 2: "fold", 3: "hopf", -4: "cycle", 5: "cycle-fold", 7: "period-doubling", 8: "torus"}

FORTRAN = """
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer, intent(in) :: ndim, icp(*), ijac
  real(8), intent(in) :: u(ndim), par(*)
  real(8), intent(out) :: f(ndim)
  real(8), intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  complex(8) :: point(ndim + 1), rates(ndim), {names}
  integer :: column
  do column = 1, ndim + 1
    point = [u, par(1)]
    point(column) = point(column) + (0d0, 1d-30)
    {body}
    f = real(rates)
    if (ijac == 0) return
    if (column <= ndim) dfdu(:, column) = aimag(rates)*1d30
    if (column > ndim .and. ijac == 2) dfdp(:, 1) = aimag(rates)*1d30
  end do
end
subroutine stpnt(ndim, u, par, t)
  integer :: ndim
  real(8) :: u(ndim), par(*), t
  u = [{start}]
  par(1) = {value}
end
""" + "".join(f"subroutine {name}\nend\n" for name in ("bcnd", "icnd", "fopt", "pvls"))


def fortran(text):
    return re.sub(r"(\d\.\d+)", r"\1d0", text).replace("^", "**")


def equilibrium(model):
    """The equilibrium next to the initial state."""
    def rates(point):
        names = dict(zip(model["states"], point)) | model["parameters"]
        return numpy.array([eval(s["rate"].replace("^", "**"), {}, names) for s in model["states"].values()])

    point = numpy.array([float(state["initial"]) for state in model["states"].values()])
    for _ in range(50):
        jacobian = numpy.array([rates(point + 1e-30j * axis).imag * 1e30 for axis in numpy.eye(len(point))]).T
        point -= numpy.linalg.solve(jacobian, rates(point))
    return point


def write_equations(model):
    names = [*model["states"], *model["parameters"]]
    body = [f"{name} = point({i + 1})" for i, name in enumerate(names)]
    body += [f"rates({i + 1}) = {fortran(state['rate'])}" for i, state in enumerate(model["states"].values())]
    pathlib.Path("model.f90").write_text(FORTRAN.format(
        names=", ".join(names),
        body="\n    ".join(body),
        start=", ".join(fortran(f"{x:.16f}") for x in equilibrium(model)),
        value=fortran(f"{float(*model['parameters'].values()):.16f}")))


Solution = collections.namedtuple("Solution", "label kind parameter period profile")


def solve(name, **constants):
    """Runs AUTO and reads its solution file, which its own reader cannot under recent NumPy."""
    auto.run(sv=name, **constants)
    lines, solutions = pathlib.Path("s." + name).read_text().splitlines(), []
    while lines:
        _, _, kind, label, _, _, points, width, length, _, _, count, *_ = map(int, lines[0].split())
        numbers = " ".join(lines[1:1 + length]).split()
        parameters = [float(x) for x in numbers[-count:]]
        profile = numpy.array(numbers[:points * width], dtype=float).reshape(points, width)
        solutions.append(Solution(label, KINDS.get(int(math.fmod(kind, 10))), parameters[0], parameters[10], profile))
        del lines[:1 + length]
    return [solution for solution in solutions if solution.kind]


def run_auto(model, low, high, values):
    """Rows of (kind, parameter, period, greatest first state), along the start's branch and its Hopf points' cycles."""
    write_equations(model)
    common = dict(e="model", NDIM=len(model["states"]), JAC=1, ILP=1, ISP=2, NPR=10**6, NMX=4000, MXBF=0, DSMAX=0.1,
                  EPSL=1e-11, EPSU=1e-11, EPSS=1e-10, DSMIN=1e-9, ITMX=30, ITNW=8, STOP=["BP1"], UZSTOP={1: [low, high]})
    onward = 1 if min(model["parameters"].values()) == low else -1
    rows = []
    for point in solve("steady", IPS=1, ICP=[1], DS=0.001 * onward, **common):
        if point.kind != "cycle":
            rows.append((point.kind, point.parameter, point.period if point.kind == "hopf" else None, None))
        if point.kind == "hopf":
            cycles = solve("cycles", s="steady", IRS=point.label, IPS=2, ICP=[1, 11], NTST=150, NCOL=4, DS=0.01,
                           UZR={1: values}, **common)
            rows += [(c.kind, c.parameter, c.period, peak(c.profile)) for c in cycles
                     if c.kind != "cycle" or min(abs(c.parameter - value) for value in values) < 1e-8]
    return rows


def peak(profile):
    """The greatest value of the first state, from a polynomial through the mesh points around it."""
    times, states = profile[:-1, 0], profile[:-1, 1]
    turns, around = divmod(numpy.arange(-3, 4) + states.argmax(), len(times))
    return numpy.polynomial.Polynomial.fit(times[around] + turns, states[around], 6).linspace(20001)[1].max()


def run_refugia(path, model, low, high, values):
    (name,), first = model["parameters"], next(iter(model["states"]))
    vary = f"{name}=" + ",".join(map(str, [low, *values, high]))
    command = [REFUGIA, "bifurcate", path, "--vary", vary, "--format", "json"]
    tables = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["tables"]
    return [(row.get("type", "cycle"), row[name], row["period"], row.get("max_" + first))
            for table in ("points", "cycle_points", "cycles") for row in tables[table]]


def compare(name, low, high, values):
    path = FOLDER / f"{name}.toml"
    model = tomllib.loads(path.read_text())
    ours = run_refugia(path, model, low, high, values)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder), contextlib.redirect_stdout(io.StringIO()):
        theirs = run_auto(model, low, high, values)
    for kind, *numbers in theirs:
        def gap(row):
            return sum(abs(a / b - 1) for a, b in zip(row[1:], numbers) if b is not None)
        match = min((row for row in ours if row[0] == kind), key=gap, default=None)
        labels = [*model["parameters"], "period", "max " + next(iter(model["states"]))]
        for column in {"cycle": (1, 2), "fold": (0,), "branch": (0,)}.get(kind, (0, 1)):
            what = f"cycle at {labels[0]} = {numbers[0]:.6g}" if kind == "cycle" else kind
            value = match[1 + column] if match else float("nan")
            print(f"| {name} | {what} | {labels[column]} | {value:.11g} | {numbers[column]:.11g} "
                  f"| {abs(value / numbers[column] - 1):.0e} |")


print("| Model | Point | Quantity | Refugia | AUTO-07p | Relative difference |\n|---|---|---|---|---|---|", flush=True)
for case, settings in CASES.items():
    # AUTO carries constants and solutions over from one run to the next, so each model gets a process of its own.
    process = multiprocessing.get_context("fork").Process(target=compare, args=(case, *settings))
    process.start()
    process.join()
    if process.exitcode:
        raise SystemExit(f"the comparison failed for {case}")
