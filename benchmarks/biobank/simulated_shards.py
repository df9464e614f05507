"""Writes finished shards of `compare` (format 2) with simulated features, which `merge` tests like any others."""

import csv
import hashlib
import itertools
import json
import struct
from pathlib import Path

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]

HEADER = b"RSCP" + struct.pack(">i", 2)
FEATURES = "mean x_mm y_mm z_mm peak_strength spread_mm elongation flatness skew J1 J2 J3 B3 B4 B5 B6".split()
STORED = ["voxels", "coverage", *FEATURES[:4], *FEATURES[5:], "peak_strength"]

# The features from here on are positive, and are drawn as logarithms.
POSITIVE = 5

# In group A, the first region's mean is higher by this many standard deviations.
PLANTED = 0.2


class Region:
    """Draws normal features with the means and spreads of real maps, and correlations nine tenths of theirs."""

    def __init__(self, rows: list[dict[str, str]]) -> None:
        self.example = rows[0]
        real = np.array([[float(row[name]) for name in FEATURES] for row in rows])
        real[:, POSITIVE:] = np.log(real[:, POSITIVE:])
        self.mean, self.spread = real.mean(axis=0), real.std(axis=0)
        self.root = np.linalg.cholesky(0.9 * np.corrcoef(real.T) + 0.1 * np.eye(len(FEATURES)))

    def draw(self, random: np.random.Generator, shift: Array) -> bytes:
        standard = random.standard_normal((len(shift), len(FEATURES))) @ self.root.T
        standard[:, 0] += shift
        drawn = self.mean + self.spread * standard
        drawn[:, POSITIVE:] = np.exp(drawn[:, POSITIVE:])
        columns = {name: np.full(len(shift), float(self.example[name])) for name in STORED[:2]}
        columns |= dict(zip(FEATURES, drawn.T))
        start = (
            text(self.example["roi"]) + whole(int(self.example["roi_label"])) + whole(len(shift)) + bytes(len(shift))
        )
        return start + b"".join(doubles(columns[name]) for name in STORED)


def whole(number: int) -> bytes:
    return struct.pack(">i", number)


def text(words: str) -> bytes:
    return whole(len(words.encode())) + words.encode()


def doubles(values: Array) -> bytes:
    return whole(len(values)) + values.astype(">f8").tobytes()


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read(table: Path) -> list[dict[str, str]]:
    with table.open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def write_values(file: Path, regions: list[Region], maps: int) -> str:
    """White noise in every region's voxels. Returns the checksum."""
    random, digest = np.random.default_rng(2), hashlib.sha256()
    sizes = [maps * int(region.example["voxels"]) for region in regions]
    parts = (random.standard_normal(size, dtype=np.float32).astype(">f4").tobytes() for size in sizes)
    with file.open("wb") as out:
        for content in itertools.chain([HEADER], parts, [b"\0"]):
            out.write(content)
            digest.update(content)
    return digest.hexdigest()


def write(study: Path, real_shard: Path, real_features: Path, count: int, parts: Path) -> None:
    """The regions, the call and the report's pictures are those of a real run of one shard on a few maps.

    The shards are of one size and link to one file of voxel values, which spares the disk but none of the reading.
    """
    measured: dict[str, list[dict[str, str]]] = {}
    for row in read(real_features):
        if not row["note"].replace("n/a", ""):
            measured.setdefault(row["roi"], []).append(row)
    regions = [Region(rows) for rows in measured.values()]
    real_maps = len({row["subject"] for rows in measured.values() for row in rows})
    record = json.loads((real_shard / "shard.json").read_text())
    record["call"][1] = str(study)
    checks = (real_shard / "checks.bin").read_bytes()[len(HEADER) :]
    everyone, random = read(study), np.random.default_rng(1)
    parts.mkdir()
    values = write_values(parts / "values.bin", regions, len(everyone) // count)
    for number in range(1, count + 1):
        rows = everyone[len(everyone) * (number - 1) // count : len(everyone) * number // count]
        paths = [str(study.parent / row["path"]) for row in rows]
        planted = PLANTED * np.array([row["group"] == "A" for row in rows])
        features = [HEADER, whole(len(rows))]
        features += [text(path) + text(row["subject"]) + text("") for path, row in zip(paths, rows)]
        features += [doubles(random.normal(8, 0.5, len(rows))), doubles(np.full(len(rows), 8.0))]
        features += [doubles(random.lognormal(0, 0.1, len(rows))), whole(0)]
        features += [whole(len(regions)), *(roi.draw(random, planted * (n == 0)) for n, roi in enumerate(regions))]
        files = {
            "features.bin": b"".join(features),
            "checks.bin": HEADER + checks * (len(rows) // real_maps + 1),
            "patterns.bin": (real_shard / "patterns.bin").read_bytes(),
        }
        inputs = {str(study): checksum(study.read_bytes())} | {path: checksum(path.encode()) for path in paths}
        outputs = {name: checksum(content) for name, content in files.items()} | {"values.bin": values}
        own = record | {"number": number, "count": count, "inputs": inputs, "outputs": outputs, "warnings": []}
        folder = parts / f"shard-{number}-of-{count}"
        folder.mkdir()
        (folder / "values.bin").symlink_to(parts / "values.bin")
        for name, content in (files | {"shard.json": json.dumps(own).encode()}).items():
            (folder / name).write_bytes(content)
