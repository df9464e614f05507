"""`test` on 116 ROIs and 60 simulated subjects with 100,000 permutations and family-wise p, against NumPy."""

from pathlib import Path

import harness
import numpy as np

BASELINE = Path(__file__).parent / "baselines" / "permutations_numpy.py"
PERMUTATIONS = 100_000


def features(file: Path, subjects: int) -> Path:
    """Correlated log-normal features, with a group difference in every tenth ROI."""
    random = np.random.default_rng(1)
    lines = ["subject\tgroup\troi\tJ1\tJ2\tJ3\tB3\tB4\tB5\tB6"]
    for roi in range(116):
        logs = random.normal(size=(subjects, 7)) + 2 * random.normal(size=(subjects, 1))
        logs[::2, 0] += roi % 10 == 0
        for n, row in enumerate(np.exp(logs)):
            lines.append("\t".join([f"s{n}", "AB"[n % 2], f"roi{roi}", *map(str, row)]))
    file.write_text("\n".join(lines) + "\n")
    return file


def main() -> None:
    args = harness.arguments()
    work = args.work / "permutations"
    work.mkdir(exist_ok=True)
    table = features(work / "features.tsv", 60)
    flags = ["--group", "group", "--permutations"]
    print(f"test: 116 ROIs, 60 subjects, {PERMUTATIONS} permutations")
    ours, numpy = harness.in_turns(
        lambda: harness.roishape("test", table, *flags, PERMUTATIONS, "--out", work / "out"),
        lambda: harness.python(BASELINE, table, PERMUTATIONS, work / "numpy.tsv"),
        3 * args.repeats,
    )
    alone = harness.roishape("test", table, *flags, PERMUTATIONS, "--out", work / "alone", "--threads", 1)
    assert (work / "out/tests.tsv").read_bytes() == (work / "alone/tests.tsv").read_bytes()
    # The two draw different labellings, so they agree only within the sampling error.
    for name, tolerance in (("p", 0.01), ("p_fwer", 0.05)):
        np.testing.assert_allclose(
            harness.column(work / "out/tests.tsv", name), harness.column(work / "numpy.tsv", name), atol=tolerance
        )
    harness.show("roishape, report included, 512 MB heap", ours)
    harness.show("roishape on one thread, same output", alone)
    harness.show("NumPy on BLAS", numpy)
    harness.ratio("speed against NumPy", numpy.wall / ours.wall, at_least=1.2)
    if args.scale:
        longer = harness.roishape("test", table, *flags, 10 * PERMUTATIONS, "--out", work / "large")
        numpy = harness.python(BASELINE, table, 10 * PERMUTATIONS, work / "numpy.tsv")
        wider = harness.roishape("test", features(work / "600.tsv", 600), *flags, PERMUTATIONS, "--out", work / "large")
        harness.show("roishape, ten times the permutations", longer)
        harness.show("roishape, ten times the subjects", wider)
        harness.ratio("time at ten times the permutations", longer.wall / ours.wall, at_most=10)
        harness.ratio("time at ten times the subjects", wider.wall / ours.wall, at_most=10)
        harness.ratio("speed against NumPy at ten times the permutations", numpy.wall / longer.wall)


if __name__ == "__main__":
    main()
