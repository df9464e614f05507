"""`compare` on 160 whole-brain maps in AAL's 116 regions against NumPy; with --scale, up to 40,000 subjects.

All maps are symbolic links to the 16 real ones. --scale takes about ten CPU minutes and 7 GB of disk.
"""

import shutil
from pathlib import Path

import harness
import numpy as np
from biobank import simulated_shards

MAPS = 160
MEASURED = 2_000
BIOBANK = 40_000
TABLES = ("findings.tsv", "tests.tsv", "effects.tsv", "features.tsv")


class Bench:
    def __init__(self, shared: Path, work: Path) -> None:
        self.work = work
        self.originals = sorted((shared / "data" / "food").glob("sub-*.nii.gz"))
        self.atlas = shared / "data" / "atlas" / "aal.nii.gz"

    def study(self, size: int) -> Path:
        """With a simulated group, age, sex and site."""
        (self.work / "maps").mkdir(parents=True, exist_ok=True)
        random = np.random.default_rng(1)
        lines = ["subject\tgroup\tage\tsex\tsite\tpath\n"]
        for n, group in enumerate(random.permutation(["A", "B"] * (size // 2))):
            link = self.work / "maps" / f"s{n}.nii.gz"
            if not link.is_symlink():
                link.symlink_to(self.originals[n % len(self.originals)])
            age, sex, site = random.uniform(45, 80), "FM"[random.integers(2)], "XYZ"[random.integers(3)]
            lines.append(f"s{n}\t{group}\t{age:.1f}\t{sex}\t{site}\tmaps/{link.name}\n")
        table = self.work / f"study-{size}.tsv"
        table.write_text("".join(lines))
        return table

    def call(self, study: Path, out: Path, covariates: str = "age") -> list[object]:
        regions = ["--atlas", self.atlas, "--labels", self.atlas.with_suffix(".txt")]
        return ["compare", study, *regions, "--effect", "group", "--covariates", covariates, "--out", out]

    def fresh(self, name: str) -> Path:
        shutil.rmtree(self.work / name, ignore_errors=True)
        return self.work / name

    def in_shards(self, size: int, count: int) -> float:
        """The CPU seconds of both rounds."""
        call = self.call(self.study(size), self.fresh("parts"))
        return sum(harness.roishape(*call, "--shard", f"{n % count + 1}/{count}").cpu for n in range(2 * count))


def check_agreement(ours: Path, numpy: Path) -> None:
    for name in (numpy / "features.tsv").read_text().split("\n", 1)[0].split():
        found, wanted = (harness.column(folder / "features.tsv", name) for folder in (ours, numpy))
        np.testing.assert_allclose(found, wanted, rtol=1e-5, atol=0 if name[0] in "JB" else 1e-6, err_msg=name)
    statistics = np.array(harness.column(ours / "tests.tsv", "statistic"))
    statistics[::3] **= 2
    np.testing.assert_allclose(statistics, harness.column(numpy / "tests.tsv", "F"), rtol=1e-4, atol=1e-8)
    # The signs are drawn apart, so p-values agree within five standard errors; corrected ones also move with their p.
    for name, tolerance in (("p", 0.035), ("p_fwer", 0.15)):
        found, wanted = (harness.column(folder / "tests.tsv", name) for folder in (ours, numpy))
        np.testing.assert_allclose(found, wanted, atol=tolerance, err_msg=name)
    for name, tolerance in (("pattern_statistic", 0.002), ("p_pattern", 0.035), ("p_pattern_fwer", 0.15)):
        found, wanted = (harness.column(folder / "findings.tsv", name) for folder in (ours, numpy))
        np.testing.assert_allclose(found, wanted, atol=tolerance, err_msg=name)


def against_numpy(bench: Bench, repeats: int) -> harness.Cost:
    print(f"compare: {MAPS} maps in 116 regions, a covariate, 10,000 resamples")
    study, baseline = bench.study(MAPS), Path(__file__).parent / "baselines" / "compare_numpy.py"
    ours, numpy = harness.in_turns(
        lambda: harness.roishape(*bench.call(study, bench.work / "out")),
        lambda: harness.python(baseline, study, bench.atlas, bench.work / "numpy"),
        repeats,
    )
    check_agreement(bench.work / "out", bench.work / "numpy")
    harness.show("roishape, report included, 512 MB heap", ours)
    harness.show("NumPy with nibabel", numpy)
    harness.ratio("speed against NumPy", numpy.wall / ours.wall, at_least=2)
    harness.ratio("the same by CPU time", numpy.cpu / ours.cpu)
    return ours


def ten_times(bench: Bench, usual: harness.Cost) -> None:
    large = harness.roishape(*bench.call(bench.study(10 * MAPS), bench.work / "large"))
    harness.show("ten times the maps, in the same heap", large)
    harness.ratio("CPU time at ten times the maps", large.cpu / usual.cpu, at_most=10)
    harness.ratio("peak memory at ten times the maps", large.peak_mb / usual.peak_mb, at_most=10)


def measuring(bench: Bench) -> None:
    bench.in_shards(MAPS, 2)
    harness.roishape("merge", bench.work / "parts", "--out", bench.work / "merged")
    for name in TABLES:
        assert (bench.work / "merged" / name).read_bytes() == (bench.work / "out" / name).read_bytes(), name
    seconds = bench.in_shards(MEASURED, 2)
    harness.ratio(f"CPU seconds to measure {MEASURED:,} maps in 2 shards", seconds)
    harness.ratio(f"projected CPU hours to measure {BIOBANK:,}", seconds * BIOBANK / MEASURED / 3600)


def test_simulated(bench: Bench, size: int) -> harness.Cost:
    real, parts, out = bench.fresh("real"), bench.fresh("simulated"), bench.work / f"tested-{size}"
    harness.roishape(*bench.call(bench.study(len(bench.originals)), real, "age,sex,site"), "--shard", "1/1")
    harness.roishape("merge", real, "--out", real / "merged")
    simulated_shards.write(bench.study(size), real / "shard-1-of-1", real / "merged/features.tsv", size // 1000, parts)
    cost = harness.roishape("merge", parts, "--out", out, heap="4g")
    harness.show(f"merge: {size:,} simulated subjects, 3 covariates, 4 GB heap", cost)
    p, corrected = (np.array(harness.column(out / "tests.tsv", name)) for name in ("p", "p_fwer"))
    assert corrected[0] <= 0.05, "the planted effect was not found"
    harness.ratio("percent of the other tests with p <= 0.05", 100 * float(np.mean(p[1:] <= 0.05)))
    patterns = np.array(harness.column(out / "findings.tsv", "p_pattern"))
    assert np.isfinite(patterns).all(), "a pattern test is missing"
    harness.ratio("percent of the pattern tests with p <= 0.05", 100 * float(np.mean(patterns <= 0.05)))
    harness.ratio("MB of its report", (out / "report.html").stat().st_size / 1e6)
    return cost


def testing(bench: Bench) -> None:
    tenth, whole = test_simulated(bench, BIOBANK // 10), test_simulated(bench, BIOBANK)
    harness.ratio("CPU time at ten times the subjects", whole.cpu / tenth.cpu, at_most=10)
    harness.ratio("peak memory at ten times the subjects", whole.peak_mb / tenth.peak_mb, at_most=10)


def main() -> None:
    args = harness.arguments()
    bench = Bench(args.shared, args.work / "compare")
    usual = against_numpy(bench, args.repeats)
    if args.scale:
        ten_times(bench, usual)
        measuring(bench)
        testing(bench)


if __name__ == "__main__":
    main()
