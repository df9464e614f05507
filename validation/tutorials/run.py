"""Runs the tutorials' own commands in an empty folder, checks the numbers that they quote, and remakes their figures.

Usage: /usr/bin/python3 validation/tutorials/run.py DOWNLOADS [TUTORIAL...] [--roishape LAUNCHER] [--keep FOLDER]

DOWNLOADS holds what the tutorials' sections "Get the data" name. Those sections are never run.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from matplotlib.figure import Figure

import figures
import quotes
import sketches

PROJECT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Tutorial:
    downloads: list[str]
    quotes: Callable[[Path], list[str]]
    figure: Callable[[Path], Figure]


TUTORIALS = {
    "conditions": Tutorial(["khbm2019_RSA_tutorial"], quotes.conditions, figures.conditions),
    "fingers": Tutorial(["digitAtlas", "white_left.gii.gz", "fsa5_lh_aparc.annot"], quotes.fingers, figures.fingers),
    "functional-rois": Tutorial(
        ["HierarchBayesParcel", "atl-Anatom_space-MNISym_dseg.nii", "atl-Anatom.tsv"],
        quotes.functional_rois,
        figures.functional_rois,
    ),
    "hippocampus": Tutorial(["SubcorticalParcellations"], quotes.hippocampus, figures.hippocampus),
}


def commands(page: str) -> str:
    """The page's shell blocks as one script, without those that download."""
    sections = [section for section in page.split("\n## ") if not section.startswith("Get the data")]
    return "".join(re.findall(r"```sh\n(.*?)```", "\n".join(sections), re.DOTALL))


def misquoted(page: str, phrases: list[str]) -> list[str]:
    """The phrases that the page lacks, however its lines are broken."""
    text = " ".join(page.replace("\n> ", "\n").split())
    return [phrase for phrase in phrases if phrase not in text]


def save(figure: Figure, name: str) -> None:
    figure.savefig(PROJECT / "docs/figures" / f"{name}.png", dpi=100, metadata={"Software": None})


def follow(name: str, downloads: Path, work: Path) -> bool:
    """Follows one tutorial in a new folder below work, and says whether its numbers hold."""
    tutorial = TUTORIALS[name]
    page = (PROJECT / "docs/tutorials" / f"{name}.md").read_text(encoding="utf-8")
    folder = work / name
    folder.mkdir()
    for download in tutorial.downloads:
        (folder / download).symlink_to(downloads / download)
    path = f"{work / 'bin'}{os.pathsep}{os.environ['PATH']}"
    if subprocess.run(["bash", "-euc", commands(page)], cwd=folder, env={**os.environ, "PATH": path}).returncode:
        print(f"{name}: a command failed")
        return False
    phrases = tutorial.quotes(folder)
    wrong = misquoted(page, phrases)
    for phrase in wrong:
        print(f"{name}: the page should say: {phrase}")
    print(f"{name}: {len(phrases) - len(wrong)} of {len(phrases)} quotations hold", flush=True)
    save(tutorial.figure(folder), name)
    return not wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("downloads", type=Path)
    parser.add_argument("tutorials", nargs="*", help=f"by default all: {', '.join(TUTORIALS)}")
    parser.add_argument("--roishape", type=Path, default=PROJECT / "roishape", help="such as an unpacked archive's")
    parser.add_argument("--keep", type=Path, help="a new folder in which to work and leave the results")
    arguments = parser.parse_args()
    names: list[str] = arguments.tutorials or list(TUTORIALS)
    downloads: Path = arguments.downloads.resolve()
    for name in names:
        if name not in TUTORIALS:
            parser.error(f"there is no tutorial '{name}'")
        for download in TUTORIALS[name].downloads:
            if not (downloads / download).exists():
                parser.error(f"{downloads} lacks {download}; see 'Get the data' in docs/tutorials/{name}.md")
    if arguments.keep and arguments.keep.exists():
        parser.error(f"{arguments.keep} exists already")

    save(sketches.aspects(), "aspects")
    save(sketches.medial(), "medial")
    with tempfile.TemporaryDirectory() as temporary:
        work = (arguments.keep or Path(temporary)).resolve()
        (work / "bin").mkdir(parents=True)
        (work / "bin/roishape").symlink_to(arguments.roishape.resolve())
        held = [follow(name, downloads, work) for name in names]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
