"""The ensemble benchmark's cases for SciPy's RK45.

usage: solve_ivp.py CASE COUNT     prints the seconds, then every state
"""

import math
import sys
import time

import numpy as np
from scipy.integrate import solve_ivp


def mondal(_: float, state: np.ndarray, L: float, E: float) -> list[float]:
    x, y, z = state.tolist()
    eaten = x * z / (50 + x)
    migration = 0.03 * x - 0.02 * y
    return [
        0.4 * x * (1 - x / 400) - migration - 0.04 * eaten - 0.01 * E * x,
        0.7 * y * (1 - y / L) + migration,
        0.06 * eaten - 0.001 * z - 0.001 * E * z,
    ]


def christou(_: float, state: np.ndarray, A1: float, E: float) -> list[float]:
    x, y = state.tolist()
    migration = 0.4 * (x / A1 - y / (1 - A1))
    return [x * math.exp(-x) - 0.5 * x - migration, y * math.exp(-y) - 0.2 * y + migration - 0.1 * E * y]


CASES = {
    "mondal-2014": (mondal, [50, 50, 100], 500, (10, 200), (5, 25)),
    "christou-idels-2012": (christou, [0, 2], 50, (0.1, 0.9), (0, 7)),
}


def main(case: str, count: int) -> None:
    rates, start, until, first, second = CASES[case]
    began = time.perf_counter()
    states = [
        solve_ivp(rates, (0, until), start, method="RK45", rtol=1e-8, atol=1e-10, args=(a, b)).y[:, -1]
        for a in np.linspace(*first, count).tolist()
        for b in np.linspace(*second, count).tolist()
    ]
    print(time.perf_counter() - began)
    for state in states:
        print(",".join(map(repr, state.tolist())))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
