"""Times SageMath's Gabidulin decoder on the word of a report. `benches/peers.js` runs it."""

import importlib.util
import json
import statistics
import sys
import time

if importlib.util.find_spec("passagemath_modules"):
    from passagemath_modules import GF, ZZ, PolynomialRing, codes, vector
else:
    from sage.all import GF, ZZ, PolynomialRing, codes, vector

BUDGET_MS = 1000


def main() -> None:
    report = json.load(sys.stdin)
    modulus = PolynomialRing(GF(2), "x")(ZZ(report["modulus"]).digits(2))
    field = GF(2 ** modulus.degree(), "z", modulus=modulus)
    sent, received = (
        vector(field, [field.from_integer(ZZ(row[0])) for row in report[key]])
        for key in ("codeword", "received")
    )
    points = [field.gen() ** i for i in range(len(sent))]
    code = codes.GabidulinCode(field, len(sent), len(report["message"]), GF(2), None, points)
    decoder = code.decoder("Gao")
    times: list[float] = []
    while sum(times) < BUDGET_MS:
        start = time.perf_counter()
        decoded = decoder.decode_to_code(received)
        times.append(1e3 * (time.perf_counter() - start))
        if decoded != sent:
            raise SystemExit("SageMath found another codeword")
    print(statistics.median(times))


main()
