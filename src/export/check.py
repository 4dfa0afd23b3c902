"""Checks a Subspace Explorer report from the definitions.

Run it with `sage check.sage`, or with Python where SageMath's modules are installed.
"""

import importlib.util
import json
from math import comb
from typing import Any

if importlib.util.find_spec("passagemath_modules"):
    from passagemath_modules import GF, ZZ, PolynomialRing, matrix, vector
else:
    from sage.all import GF, ZZ, PolynomialRing, matrix, vector

Element = Any
Row = list[Element]

CODE = json.loads(r"""{scenario}""")
REPORT = json.loads(r"""{report}""")

q, m, k, h, c = (ZZ(CODE[key]) for key in "qmkhc")
block, is_across = CODE["block"], CODE["windows"] == "across"
# For each code: whether a word is a matrix, and what is put in for Y_1, Y_2, ...
KINDS = {
    "subspace": (False, "shifts"),
    "kk": (False, "shifts"),
    "folded": (True, "shifts"),
    "gabidulin": (True, "shifts"),
    "mv": (False, "compositions"),
    "interleaved": (True, "independent"),
    "interleaved-subspace": (False, "independent"),
}
is_rank_metric, kind = KINDS[CODE["code"]]
is_mv, is_interleaved = kind == "compositions", kind == "independent"
s = CODE["L"] if is_mv else CODE["s"]
p, e = q.factor()[0]
ring = PolynomialRing(GF(p), "x")
modulus = ring(ZZ(REPORT["modulus"]).digits(p))
degree = modulus.degree()
K = GF(p**degree, "z", modulus=modulus)
z = K.gen() if degree > 1 else K(-modulus[0])
basis = [z**i for i in range(degree)]


def check(claim: str, holds: bool) -> None:
    if not holds:
        raise SystemExit("FAILED: " + claim)
    print("ok:", claim)


def read(value: Any) -> Any:
    """Elements from their integers, through any depth of lists. An erased row is empty."""
    if value == ["?"]:
        return []
    if isinstance(value, list):
        return [read(item) for item in value]
    return sum((digit * power for digit, power in zip(ZZ(value).digits(p), basis)), K(0))


def digits(row: Row) -> list[int]:
    """The coordinates over GF(p) of a row of elements."""
    return [digit for a in row for digit in a.polynomial().padded_list(degree)]


def fixed_field() -> Row:
    """A basis over GF(p) of GF(q), which is what a -> a^q fixes."""
    kernel = matrix(GF(p), [digits([a**q - a]) for a in basis]).left_kernel().basis()
    return [sum(x * a for x, a in zip(row, basis)) for row in kernel]


def rank(rows: list[Row]) -> int:
    """The dimension over GF(q) of a span."""
    spread = [digits([w * a for a in row]) for row in rows for w in scalars]
    return int(matrix(GF(p), spread).rank() // e) if rows else 0


def evaluate(f: Row, x: Element) -> Element:
    total = K(0)
    for coefficient in f:
        total, x = total + coefficient * x, x**q
    return total


def compose(f: Row, g: Row) -> Row:
    product = [K(0)] * (len(f) + len(g))
    for i, a in enumerate(f):
        for j, b in enumerate(g):
            product[i + j] += a * b
        g = [b**q for b in g]
    return product


def coefficients(message: Row) -> Row:
    """The message with its check symbols: each block must vanish at 1, gamma, ..., gamma^(s-2)."""
    if not block:
        return message
    free, f = block - s + 1, []
    for start in range(0, k, block):
        symbols = message[start // block * free :][:free]
        nodes = [gamma ** (q**j) for j in range(start, start + block)]
        checks = matrix(K, [[node**i for node in nodes] for i in range(s - 1)])
        f += [*symbols, *checks[:, free:].solve_right(-checks[:, :free] * vector(K, symbols))]
    return f


def substitutes(message: Row) -> list[Row]:
    """What is put in for X, Y_1, Y_2, ..."""
    if is_interleaved:
        return [[K(1)]] + [message[i * k : i * k + k] for i in range(s)]
    f = coefficients(message)
    found = [[K(1)], f]
    while len(found) <= s:
        found.append(compose(found[-1], f if is_mv else [gamma]))
    return found


def encode(message: Row) -> list[Row]:
    x, *ys = substitutes(message)
    if is_rank_metric and not is_interleaved:
        return [[evaluate(ys[0], a) for a in points[i : i + h]] for i in range(0, len(points), h)]
    return [[evaluate(g, a) for g in (ys if is_rank_metric else [x, *ys])] for a in points]


def damage(f: Row) -> tuple[int, int]:
    sent = encode(f)
    if is_rank_metric:
        error = [[a - b for a, b in zip(*rows)] for rows in zip(received, sent) if rows[0]]
        return rank(error), len(sent) - len(error)
    both = rank(sent + received)
    return both - len(points), both - rank(received)


def is_guaranteed(t: int, rho: int) -> bool:
    if is_rank_metric:
        whole = len(received) - rho - t
        crossing = (s - 1) * max(whole - t - 1, 0) if is_across else 0
        return bool(d <= (whole if is_interleaved else whole * (h - s + 1) + crossing))
    kept = len(points) - rho
    return bool(d <= c * m * kept and (c == 1 or rho == 0)) if is_mv else bool(d <= kept)


def interpolation_points() -> list[Row]:
    if not is_rank_metric:
        return [[a ** (q**w) for a in row] for row in received for w in range(m if is_mv else 1)]
    if is_interleaved:
        return [[x, *row] for x, row in zip(points, received) if row]
    runs = [[a for row in received for a in row]] if is_across else received
    windows = [(i, j) for i, run in enumerate(runs) for j in range(len(run) - s + 1)]
    return [[points[i * h + j], *runs[i][j : j + s]] for i, j in windows]


def derivative(Q: list[Row], point: Row, a: int, b: int) -> Element:
    """The Hasse derivative (a, b) of Q at a point. For a = b = 0 it is the value."""
    parts = [[comb(j, a) * comb(i, b) * x for j, x in enumerate(Qi)] for i, Qi in enumerate(Q)]
    return sum((evaluate(part[a:], y) for part, y in zip(parts[b:], point)), K(0))


def left_side(f: Row) -> Row:
    """The d coefficients of E(X), for each Q in turn."""
    found, arguments = [], substitutes(f)
    for Q in interpolants:
        terms = [compose(Qi, g) + [K(0)] * d for Qi, g in zip(Q, arguments)]
        found += [sum(term[i] for term in terms) for i in range(d)]
    return found


def check_solution_space() -> None:
    """Solves for the message's digits by plain linear algebra over GF(p)."""
    zero = [K(0)] * len(message)
    constant = vector(GF(p), digits(left_side(zero)))
    units = [zero[:j] + [a] + zero[j + 1 :] for j in range(len(zero)) for a in basis]
    system = matrix(GF(p), [vector(GF(p), digits(left_side(u))) - constant for u in units])
    is_solvable = system.stack(constant).rank() == system.rank()
    space = REPORT["solutions"]
    check("whether there is a solution", is_solvable == (space is not None))
    if space is not None and space["basis"] is not None:
        offset, directions = read(space["offset"]), read(space["basis"])
        members = [offset] + [[a + b for a, b in zip(offset, row)] for row in directions]
        check("the solutions solve the equation", not any(any(left_side(f)) for f in members))
        dimension = (len(units) - system.rank()) // e
        check("they are all the solutions", rank(directions) == len(directions) == dimension)


scalars = fixed_field()
gamma, points = read(CODE["gamma"]), read(CODE["points"])
message, received = read(REPORT["message"]), read(REPORT["received"])
interpolants, d = read(REPORT["interpolants"]), REPORT["d"]
weights = [(i if is_mv else min(i, 1)) * (k - 1) for i in range(s + 1)]
rows = len(interpolation_points()) if is_rank_metric else rank(received)
equations = rows * (m * c * (c + 1) // 2 if is_mv else 1)

check("the codeword", encode(message) == read(REPORT["codeword"]))
check("t and rho", damage(message) == (REPORT["errors"], REPORT["erasures"]))
check("d", d == (equations + sum(weights) + 1 + s) // (s + 1))
check("the guarantee", is_guaranteed(*damage(message)) == REPORT["guaranteed"])
for Q in interpolants:
    is_bounded = all(len(Qi) <= max(d - weight, 0) for Qi, weight in zip(Q, weights))
    check("Q is not zero and keeps its degree bounds", is_bounded and any(map(any, Q)))
    orders = [(a, b) for a in range(c) for b in range(c - a)]
    values = (derivative(Q, point, a, b) for point in interpolation_points() for a, b in orders)
    check("Q vanishes on every point", not any(values))
check("whether the message is recovered", any(left_side(message)) != REPORT["recovered"])
if not is_mv:
    check_solution_space()
for listed in read(REPORT["list"] or REPORT.get("incompleteList", {}).get("found", [])):
    check("a listed message is within the radius", is_guaranteed(*damage(listed)))
print("All checks passed.")
