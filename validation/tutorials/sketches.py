"""Drawings that explain the methods. They show no data."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from figures import COLOURS, panels


def aspects() -> Figure:
    figure, axes = panels(4, height=2.9)
    x, y = np.meshgrid(np.linspace(-1, 1, 21), np.linspace(-1, 1, 21))
    # The blob's height, its place, and how much it is drawn out.
    changes = {
        "One group": (0.6, 0.0, 1.0),
        "Stronger:\namplitude": (1.0, 0.0, 1.0),
        "Moved:\npattern, position": (0.6, 0.4, 1.0),
        "Longer:\npattern, shape": (0.6, 0.0, 1.6),
    }
    for panel, (title, (height, place, stretch)) in zip(axes, changes.items()):
        blob = height * np.exp(-(((x - place) / stretch) ** 2 + (y * stretch) ** 2) / 0.16)
        panel.imshow(np.where(x**2 + y**2 > 1.05, np.nan, blob), vmin=0, vmax=1)
        panel.set_title(title)
        panel.set_axis_off()
    return figure


def medial() -> Figure:
    figure = Figure(figsize=(7, 2.5), layout="constrained")
    axes = figure.subplots()
    u = np.linspace(-1, 1, 400)
    sheet = 4 * u + 0.7j * u**2
    radius = 0.45 + 0.5 * (1 - u**2) + 0.25 * (u + 1) / 2
    for centre, size in zip(sheet, radius):
        axes.add_patch(Circle((centre.real, centre.imag), size, color="0.88", linewidth=0))
    for n in (40, 130, 250, 360):
        axes.add_patch(Circle((sheet[n].real, sheet[n].imag), radius[n], fill=False, color=COLOURS[1]))
    axes.plot(sheet.real, sheet.imag, color=COLOURS[0], linewidth=2.5)
    middle, reach = sheet[250], radius[250]
    ends = [(middle.real, middle.imag + side * reach) for side in (-1, 1)]
    axes.annotate("", ends[0], ends[1], arrowprops={"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0})
    labels = {
        "sheet, ξ = 0": (-1.4, 0.25),
        "one face, ξ = 1": (0, 1.25),
        "the other face, ξ = −1": (0, -1.4),
        "thickness": (1.55, -0.3),
        "u1 = −1": (-4.1, 1.3),
        "u1 = 1": (4.1, 1.55),
    }
    for text, place in labels.items():
        axes.text(*place, text, horizontalalignment="center", fontsize=9)
    axes.set(xlim=(-4.8, 5), ylim=(-1.55, 1.85), aspect="equal")
    axes.set_axis_off()
    return figure
