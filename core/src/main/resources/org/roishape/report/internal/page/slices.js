// The slice viewer: its controls, and moving its cursor.
import { drawBar, scaleControls } from "./colours.js";
import { button, controls, element, labelled, menu, numberBox, readOut, screenPen, write } from "./elements.js";
import { clamp, rounded } from "./numbers.js";
import { announce, mount } from "./parts.js";
import { savePng } from "./saving.js";
import {
  CROSSHAIR,
  drawSlice,
  FADING,
  frameOf,
  loadScene,
  millimetres,
  REGIONS,
  regionAt,
  regionColour,
} from "./scenes.js";
import { IN_PLANE, snapped, valueAt } from "./volumes.js";

/** @import {Destination} from "./parts.js" */
/** @import {Scene, SceneData, View} from "./scenes.js" */
/** @typedef {{title: string, scenes: SceneData[]}} ViewerData */

/**
 * The steps across, up and through a slice.
 * @type {Record<string, number[] | undefined>}
 */
const SLICE_KEYS = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowDown: [0, -1, 0],
  ArrowUp: [0, 1, 0],
  PageDown: [0, 0, -1],
  PageUp: [0, 0, 1],
};

class SliceViewer {
  planes = ["Sagittal", "Coronal", "Axial"].map((name, axis) => this.plane(name, axis));
  coordinates = [..."xyz"].map((name, axis) =>
    numberBox(name, (value) => {
      this.view.at[axis] = value;
      this.draw();
    }),
  );
  colours = scaleControls(
    () => this.scene.scale,
    () => this.draw(),
  );
  readout = element("output", { className: "readout" });
  bar = element("canvas", { className: "bar" });
  switches = controls();
  remarks = element("p", { className: "small" });

  /**
   * @param {HTMLElement} live
   * @param {ViewerData} data
   * @param {Scene} first
   */
  constructor(live, data, first) {
    this.data = data;
    this.scene = first;
    /** @type {View} */
    this.view = { at: [...first.start], hidden: new Set() };
    this.menu = menu(
      "scene",
      data.scenes.map(({ name }) => name),
      (index) => this.choose(index),
    );
    const boxes = this.coordinates.map((box) => labelled(box.name, box));
    live.append(
      data.scenes.length > 1 ? controls(labelled("Show", this.menu)) : "",
      element("div", { className: "planes" }, ...this.planes),
      this.readout,
      controls(
        ...boxes,
        ...this.colours.boxes,
        button("Save PNG", () => this.save()),
      ),
      this.switches,
      this.remarks,
    );
    this.show(first, first.start);
    new ResizeObserver(() => this.draw()).observe(this.planes[0]);
  }

  /**
   * @param {string} name
   * @param {number} axis
   */
  plane(name, axis) {
    const canvas = element("canvas", { tabIndex: 0, ariaLabel: `${name} slice` });
    const [x, y] = IN_PLANE[axis];
    /** @param {PointerEvent} event */
    const point = ({ buttons, offsetX, offsetY }) => {
      if (buttons === 1) {
        const [left, top, side] = frameOf(this.scene, axis);
        const at = [...this.view.at];
        at[x] = left + (side * offsetX) / canvas.clientWidth;
        at[y] = -top - (side * offsetY) / canvas.clientHeight;
        this.steer(at, [x, y]);
      }
    };
    canvas.addEventListener("pointerdown", point);
    canvas.addEventListener("pointermove", point);
    canvas.addEventListener("keydown", (event) => {
      const steps = SLICE_KEYS[event.key];
      if (steps) {
        event.preventDefault();
        const moved = [x, y, axis][steps.findIndex(Boolean)];
        const at = [...this.view.at];
        at[moved] += (steps[0] + steps[1] + steps[2]) * this.scene.map.step[moved] * (event.shiftKey ? 5 : 1);
        this.steer(at, [moved]);
      }
    });
    return canvas;
  }

  /**
   * Moves the cursor to the nearest voxel along some axes, and tells the other parts if it enters a region.
   * @param {number[]} at
   * @param {number[]} axes
   */
  steer(at, axes) {
    const { map, bounds } = this.scene;
    for (const axis of axes) {
      const half = map.step[axis] / 2;
      at[axis] = snapped(map, axis, clamp(at[axis], bounds[axis] + half, bounds[axis + 3] - half));
    }
    this.moveTo(at);
    const roi = regionAt(this.scene, at);
    if (roi !== undefined) {
      announce({ roi, from: this.readout });
    }
  }

  /** @param {number[]} at */
  moveTo(at) {
    this.view.at = [...at];
    this.coordinates.forEach((box, axis) => {
      box.value = millimetres(at[axis]);
    });
    this.draw();
  }

  /**
   * Shows another scene. The cursor stays if the scene has that place, so that maps can be compared there.
   * @param {number} index
   * @param {boolean} stay whether to stay even if the scene is of one region, which may lie elsewhere
   */
  async choose(index, stay = false) {
    this.menu.selectedIndex = index;
    const scene = await loadScene(this.data.scenes[index]);
    const { at } = this.view;
    if (this.menu.selectedIndex === index) {
      const inside = at.every((value, axis) => value > scene.bounds[axis] && value < scene.bounds[axis + 3]);
      this.show(scene, stay || (inside && scene.kind !== "region") ? at : scene.start);
    }
  }

  /**
   * @param {Scene} scene
   * @param {number[]} at
   */
  show(scene, at) {
    this.scene = scene;
    const lines = [...scene.outlines, ...(scene.regions ? [{ name: REGIONS, colour: regionColour(scene) }] : [])];
    const toggles = lines.map(({ name, colour }) => this.toggle(name, colour));
    this.switches.replaceChildren(
      this.bar,
      ...toggles,
      scene.tested ? this.toggle(FADING, "") : "",
      this.toggle(CROSSHAIR, ""),
    );
    this.remarks.textContent = `Click a slice, or use the arrow keys and Page Up and Down in it. ${scene.remarks}`;
    this.colours.refresh();
    this.moveTo(at);
  }

  /**
   * @param {string} name
   * @param {string} colour
   */
  toggle(name, colour) {
    const { hidden } = this.view;
    const box = element("input", { type: "checkbox", checked: !hidden.has(name) });
    box.onchange = () => {
      hidden[box.checked ? "delete" : "add"](name);
      this.draw();
    };
    const swatch = element("span", { className: "swatch" });
    swatch.style.background = colour;
    return element("label", {}, box, colour && swatch, name);
  }

  /** @param {Destination} to */
  follow({ at, roi, scene }) {
    const { regions } = this.scene;
    const elsewhere = at && this.scene.partial && !valueAt(this.scene.map, at);
    const place = elsewhere ? undefined : (at ?? regions?.middles[regions.names.indexOf(roi ?? "")]);
    const index = this.data.scenes.findIndex(({ name }) => name === scene);
    if (scene !== undefined && index < 0) {
      return false;
    }
    if (place?.length) {
      this.moveTo(place);
    }
    if (index >= 0) {
      this.choose(index, Boolean(place?.length));
    }
    return Boolean(place?.length) || index >= 0;
  }

  draw() {
    const { scene, view } = this;
    this.planes.forEach((canvas, axis) => {
      drawSlice(screenPen(canvas), scene, view, axis, canvas.clientWidth);
    });
    drawBar(screenPen(this.bar), scene.scale, scene.quantity, this.bar.clientWidth);
    const value = valueAt(scene.map, view.at);
    /** @type {[string, string][]} */
    const entries = [["at", `${view.at.map(millimetres).join(", ")} mm`]];
    if (scene.regions) {
      entries.push(["region", regionAt(scene, view.at) ?? "none"]);
    }
    entries.push(scene.kind === "p" ? ["corrected p", rounded(10 ** -value, 2)] : [scene.quantity, rounded(value)]);
    for (const { name, voxels } of scene.readouts) {
      entries.push([name, rounded(valueAt(voxels, view.at), 3)]);
    }
    readOut(this.readout, entries);
  }

  save() {
    const { scene, view } = this;
    const { title } = this.data;
    const size = 320;
    savePng(title.includes(scene.name) ? title : `${title} ${scene.name}`, 3 * size, size + 42, (pen) => {
      for (const axis of [0, 1, 2]) {
        drawSlice(pen, scene, view, axis, size);
        pen.translate(size, 0);
      }
      pen.translate(-size, size + 6);
      drawBar(pen, scene.scale, scene.quantity, size);
      write(pen, scene.name, 8 - 2 * size, 8, "left");
    });
  }
}

mount("slices", async (live, /** @type {ViewerData} */ data) => {
  const viewer = new SliceViewer(live, data, await loadScene(data.scenes[0]));
  return (to) => viewer.follow(to);
});
