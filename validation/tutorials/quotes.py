"""The phrases in which each tutorial quotes its results, made from the results in its folder."""

from pathlib import Path

from tables import MISSING, numbers, row, rows

PAIN_REGIONS = {
    "S2_dpINS_smooth_mirror": "S2 and posterior insula",
    "aINS_smooth_mirror": "Anterior insula",
    "dACC_smooth_mirror": "Dorsal anterior cingulate",
    "tpj_smooth_mirror": "Temporoparietal junction",
}
FINGERS = ["Thumb", "Index finger", "Middle finger", "Ring finger", "Little finger"]


def fixed(cell: str, decimals: int, sign: int = 1) -> str:
    return f"{sign * float(cell):.{decimals}f}"


def table_row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def conditions(folder: Path) -> list[str]:
    simple, interaction = folder / "pain/findings.tsv", folder / "interaction/findings.tsv"
    cingulate = row(simple, roi="dACC_smooth_mirror")
    found = [each["roi"] for each in rows(interaction) if each["finding"] != "none"]
    insula = row(interaction, roi="aINS_smooth_mirror", finding="amplitude")
    s2 = row(interaction, roi="S2_dpINS_smooth_mirror", finding="pattern")
    return [
        *(
            table_row(
                PAIN_REGIONS[each["roi"]],
                each["finding"].replace(",", ", "),
                fixed(each["standardised"], 2),
                each["active"],
            )
            for each in rows(simple)
        ),
        f"{fixed(cingulate['shift_z_mm'], 1)} mm higher and {fixed(cingulate['shift_y_mm'], 1, -1)} mm further back"
        f" for heat (corrected p = {fixed(cingulate['p_position_fwer'], 3)})",
        f"Now {len(found)} of the {len(rows(interaction))} regions have a finding",
        f"amplitude in the anterior insula (p = {fixed(insula['p_amplitude_fwer'], 4)})",
        f"pattern in S2 and the posterior insula (p = {fixed(s2['p_pattern_fwer'], 4)})",
        f"in {s2['n']} participants",
    ]


def fingers(folder: Path) -> list[str]:
    whole = row(folder / "fingers/findings.tsv", finding="amplitude,pattern,position")
    thumb = [row(folder / "fingers/contrasts.tsv", contrast=f"RD1_manual - RD{n}_manual") for n in range(2, 6)]
    noted = [each for each in rows(folder / "fingers/features.tsv", map="RD5_manual") if each["note"] != MISSING]
    return [
        f"{len(noted)} maps of the little finger",
        f"in pattern and in position (corrected p = {fixed(whole['p_position_fwer'], 4)})",
        *(
            table_row(name, f"{fixed(pair['shift_mm'], 1)} mm", fixed(pair["p_position_fwer"], 4))
            for name, pair in zip(FINGERS[1:], thumb)
        ),
        f"In {whole['n']} participants",
        f"centre was {fixed(thumb[-1]['shift_mm'], 1)} mm from",
        f"(p = {fixed(thumb[-1]['p_position_fwer'], 4)}, corrected",
    ]


def functional_rois(folder: Path) -> list[str]:
    profiles, left = folder / "own/profiles.tsv", row(folder / "own/parcels.tsv", roi="Left_CrusI")
    stories, rest = (row(profiles, roi="Left_CrusI", condition=name) for name in ("ToM", "rest"))
    whole, own = (float(stories[column]) - float(rest[column]) for column in ("parcel_mean", "mean"))
    tests = rows(folder / "stories/tests.tsv", contrast="ToM - WordRead")
    return [
        f"exceed rest by only {whole:.3f}. In people's own ROIs, they exceed it by {own:.3f}",
        f"a Dice of {fixed(left['overlap'], 2)}, where random voxels would give {fixed(left['chance_overlap'], 2)}",
        f"overlap by only {fixed(left['subject_overlap'], 2)}",
        *(
            table_row(
                each["roi"],
                fixed(each["estimate"], 3),
                f"{fixed(each['ci_low'], 3)} to {fixed(each['ci_high'], 3)}",
                fixed(each["statistic"], 1),
                fixed(each["p_fwer"], 4),
            )
            for each in tests
        ),
        f"each of {left['n']} participants",
        f"(t = {fixed(tests[0]['statistic'], 1)}) and on the right (t = {fixed(tests[1]['statistic'], 1)};"
        f" both p = {max(float(each['p_fwer']) for each in tests):.4f}",
    ]


def hippocampus(folder: Path) -> list[str]:
    fits = folder / "fits/fits.tsv"
    volume = row(folder / "volume/tests.tsv", contrast="left - right")
    smaller = fixed(volume["estimate"], 0, -1)
    patches = [each for each in rows(folder / "asymmetry/peaks.tsv") if float(each["p_cluster"]) <= 0.05]
    head, body = patches[:2]
    return [
        f"all {len(rows(fits, valid='true'))} models are valid, with a Dice of at least"
        f" {int(100 * numbers(fits, 'dice').min()) / 100},"
        f" and {len(rows(fits)) - len(rows(fits, note=MISSING)) or 'none'} of them has a `note`",
        f"smaller by {smaller} mm³ (95% interval {fixed(volume['ci_high'], 0, -1)} to {fixed(volume['ci_low'], 0, -1)},"
        f" p = {fixed(volume['p'], 4)})",
        f"The {len(patches)} that survive",
        *(
            table_row(
                each["measure"],
                each["region"] + ("" if each["face"] == MISSING else f", {each['face']}"),
                f"{fixed(each['effect'], 2)} mm",
                f"{fixed(each['area_mm2'], 0)} mm²",
                fixed(each["p_cluster"], 4),
            )
            for each in patches
        ),
        f"In {volume['n']} adults, the left hippocampus was smaller than the right by {smaller} mm³",
        f"medial head ({fixed(head['effect'], 2, -1)} mm at the peak, p = {fixed(head['p_cluster'], 4)})",
        f"lateral body ({fixed(body['effect'], 2, -1)} mm, p = {fixed(body['p_cluster'], 4)})",
    ]
