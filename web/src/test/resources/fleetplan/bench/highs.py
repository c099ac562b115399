"""Maximises an integer program with HiGHS. Usage: highs.py RELATIVE_GAP SECONDS < program

The program has lines "row LOWER UPPER" and "column VALUE ROW COEFFICIENT ROW COEFFICIENT ...".
Prints the seconds, the CPU seconds, the objective and the gap; the last two are NaN without a plan.
"""
import sys
import time

from scipy.optimize import LinearConstraint, milp
from scipy.sparse import coo_matrix

lower, upper, costs, rows, columns, coefficients = [], [], [], [], [], []
for kind, *numbers in map(str.split, sys.stdin):
    if kind == "row":
        lower.append(float(numbers[0]))
        upper.append(float(numbers[1]))
    else:
        rows += map(int, numbers[1::2])
        coefficients += map(float, numbers[2::2])
        columns += [len(costs)] * (len(numbers) // 2)
        costs.append(-float(numbers[0]))

matrix = coo_matrix((coefficients, (rows, columns)), shape=(len(lower), len(costs)))
started, cpu_started = time.perf_counter(), time.process_time()
result = milp(
    costs,
    integrality=[1] * len(costs),
    constraints=LinearConstraint(matrix, lower, upper),
    options={"mip_rel_gap": float(sys.argv[1]), "time_limit": float(sys.argv[2])},
)
found = ("NaN", "NaN") if result.x is None else (-result.fun, result.mip_gap)
print(time.perf_counter() - started, time.process_time() - cpu_started, *found)
