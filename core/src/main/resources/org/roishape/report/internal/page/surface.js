// A structure that turns, beside its flat map. Both show one map and share one cursor.
import { drawBar, scaleControls } from "./colours.js";
import { button, controls, element, labelled, menu, readOut, screenPen, write } from "./elements.js";
import { rounded } from "./numbers.js";
import { mount } from "./parts.js";
import { savePng } from "./saving.js";
import { cellAt, coloured, loadShapeMap, pixelOf } from "./shape-maps.js";
import { flatEllipse, flatPicture, solidPicture } from "./shape-pictures.js";
import { drawRing, makeTurnable, onArrows, turned } from "./triangles.js";

/** @import {Destination} from "./parts.js" */
/** @import {ShapeMap, ShapeMapData} from "./shape-maps.js" */
/** @import {Picture} from "./shape-pictures.js" */

const TILT = -0.35;

class SurfaceViewer {
  solid = element("canvas", { className: "solid", tabIndex: 0, ariaLabel: "The structure in 3D" });
  flat = element("canvas", { className: "flat", tabIndex: 0, ariaLabel: "The flat map" });
  bar = element("canvas", { className: "bar" });
  readout = element("output", { className: "readout" });
  colours = scaleControls(
    () => this.map.scale,
    () => this.draw(),
  );
  turn = [0, TILT];
  /** @type {Map<HTMLCanvasElement, Picture>} */
  pictures = new Map();

  /**
   * @param {HTMLElement} live
   * @param {ShapeMapData[]} maps
   * @param {ShapeMap} first
   */
  constructor(live, maps, first) {
    this.maps = maps;
    this.map = first;
    this.place = first.start;
    this.menu = menu(
      "scene",
      maps.map(({ name }) => name),
      (index) => this.choose(index),
    );
    live.append(
      maps.length > 1 ? controls(labelled("Show", this.menu)) : "",
      element("div", { className: "shapes" }, this.solid, this.flat),
      this.readout,
      controls(
        this.bar,
        ...this.colours.boxes,
        button("Save PNG", () => this.save()),
      ),
      element(
        "p",
        { className: "small" },
        "Drag the structure or use the arrow keys to turn it. Click either picture to read a value.",
      ),
    );
    this.listen();
    this.show(first);
    new ResizeObserver(() => this.draw()).observe(this.flat);
  }

  listen() {
    makeTurnable(
      this.solid,
      (yaw, roll) => this.rotate(yaw, roll),
      (event) => this.pick(this.solid, event),
    );
    this.flat.addEventListener("click", (event) => this.pick(this.flat, event));
    onArrows(this.flat, (right, down) => this.step(right, -down));
  }

  /**
   * @param {number} yaw
   * @param {number} roll
   */
  rotate(yaw, roll) {
    this.turn = [this.turn[0] + yaw, this.turn[1] + roll];
    this.drawOn(this.solid);
  }

  /**
   * @param {number} right
   * @param {number} up
   */
  step(right, up) {
    const [u1, u2] = [right, up].map((cells, axis) => this.place[axis] + (2 * cells) / this.map.size[axis]);
    if (Math.hypot(u1, u2) < 1) {
      this.reveal([u1, u2, this.place[2]]);
    }
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {MouseEvent} event
   */
  pick(canvas, { offsetX, offsetY }) {
    const { width, places } = /** @type {Picture} */ (this.pictures.get(canvas));
    const zoom = width / canvas.clientWidth;
    const at = 3 * (Math.floor(offsetY * zoom) * width + Math.floor(offsetX * zoom));
    const place = [...places.subarray(at, at + 3)];
    if (Number.isFinite(place[0])) {
      this.reveal(place);
    }
  }

  /**
   * Moves the cursor, and turns its face of the structure forward if it is out of sight.
   * @param {number[]} place
   */
  reveal(place) {
    this.place = place;
    const picture = this.pictures.get(this.solid);
    if (!picture || this.cursorIn(picture, true) < 0) {
      const behind = place[2] < 0;
      // A structure with a superior edge is shown upright, even if its head then lies on the left.
      const reversed = this.map.ends[3] === "superior" && this.edgeIsUp(0) === behind;
      this.turn = [reversed ? Math.PI : 0, (reversed ? -TILT : TILT) + (reversed === behind ? 0 : Math.PI)];
    }
    this.draw();
  }

  /**
   * Whether the edge at u2 = 1 is the upper one, which depends on the structure's side.
   * @param {number} roll
   */
  edgeIsUp(roll) {
    const { mesh } = this.map;
    const lean = mesh?.vertices.reduce((sum, y, at) => (at % 3 === 1 ? sum + y * mesh.coordinates[at] : sum), 0) ?? 1;
    return lean * Math.cos(roll) > 0;
  }

  /**
   * The cursor's pixel. A place within the structure is marked on the face over it, and on the nearest flat layer.
   * @param {Picture} picture
   * @param {boolean} solid
   */
  cursorIn(picture, solid) {
    const [u1, u2, xi] = this.place;
    const layer = Math.abs(xi) < 0.4 || !this.map.layered ? 0 : 0.8 * Math.sign(xi);
    return pixelOf(picture, [u1, u2, solid ? Math.sign(xi) || 1 : layer], solid ? 0.002 : 1);
  }

  /** @param {number} index */
  async choose(index) {
    this.menu.selectedIndex = index;
    const map = await loadShapeMap(this.maps[index]);
    if (this.menu.selectedIndex === index) {
      this.show(map);
    }
  }

  /** @param {ShapeMap} map */
  show(map) {
    this.map = map;
    this.solid.style.display = map.mesh ? "" : "none";
    this.colours.refresh();
    this.reveal(this.place);
  }

  /** @param {Destination} to */
  follow({ at, scene }) {
    const index = this.maps.findIndex(({ name }) => name === scene);
    if (scene !== undefined && index < 0) {
      return false;
    }
    if (at) {
      this.reveal(at);
    }
    if (index >= 0) {
      this.choose(index);
    }
    return Boolean(at) || index >= 0;
  }

  /**
   * Draws the structure or its flat map at the pen's origin.
   * @param {CanvasRenderingContext2D} pen
   * @param {boolean} solid
   * @param {number} width
   * @param {number} height
   */
  paint(pen, solid, width, height) {
    const { mesh, layered, ends, layers: names } = this.map;
    const density = Math.max(1.5, pen.getTransform().a);
    const [columns, rows] = [Math.ceil(width * density), Math.ceil(height * density)];
    const layers = (layered ? [0, 1, 2] : [1]).map((n) => ({ name: names[n], xi: 0.8 * (1 - n) }));
    const picture =
      solid && mesh
        ? solidPicture(mesh, this.turn, columns, rows)
        : flatPicture(
            layers.map(({ xi }) => xi),
            columns,
            rows,
          );
    pen.drawImage(coloured(this.map, picture, Math.round(1.5 * density)), 0, 0, width, height);
    pen.fillStyle = "#222";
    if (solid) {
      const [x0, y0, , x1, y1] = turned(Float32Array.of(-1, 0, 0, 1, 0, 0), this.turn, width, height);
      write(pen, ends[0], x0, y0 + 0.3 * height, "center");
      write(pen, ends[1], x1, y1 + 0.3 * height, "center");
      const face = Math.cos(this.turn[0]) * Math.cos(this.turn[1]) > 0 ? names[0] : names[2];
      write(pen, `${face}, ${ends[this.edgeIsUp(this.turn[1]) ? 3 : 2]} ↑`, width / 2, 12, "center");
      return picture;
    }
    layers.forEach(({ name }, layer) => {
      const { x, y, rx, ry } = flatEllipse(layer, layers.length);
      pen.strokeStyle = "#888";
      pen.beginPath();
      pen.ellipse(x * width, y * height, rx * width, ry * height, 0, 0, 2 * Math.PI);
      pen.stroke();
      name.split(" ").forEach((word, line) => {
        write(pen, word, (x - rx) * width - 6, y * height + 15 * line - 7, "right");
      });
      if (layer === 0) {
        write(pen, `← ${ends[0]}`, (x - rx) * width, (y - ry) * height - 12, "left");
        write(pen, `${ends[3]} ↑`, x * width, (y - ry) * height - 12, "center");
        write(pen, `${ends[1]} →`, (x + rx) * width, (y - ry) * height - 12, "right");
      }
    });
    return picture;
  }

  /** @param {HTMLCanvasElement} canvas */
  drawOn(canvas) {
    if (canvas.clientWidth === 0) {
      return;
    }
    const pen = screenPen(canvas);
    const picture = this.paint(pen, canvas === this.solid, canvas.clientWidth, canvas.clientHeight);
    this.pictures.set(canvas, picture);
    const pixel = this.cursorIn(picture, canvas === this.solid);
    const zoom = canvas.clientWidth / picture.width;
    if (pixel >= 0) {
      drawRing(pen, (pixel % picture.width) * zoom, (pixel / picture.width) * zoom);
    }
  }

  draw() {
    const { map, place } = this;
    this.drawOn(this.solid);
    this.drawOn(this.flat);
    drawBar(screenPen(this.bar), map.scale, map.quantity, this.bar.clientWidth);
    const cell = cellAt(map, place, 0);
    /** @type {[string, string][]} */
    const entries = [["at u1, u2, ξ", place.map((value) => value.toFixed(2)).join(", ")]];
    entries.push([map.quantity, rounded(map.values[cell])]);
    if (!Number.isNaN(map.p[cell])) {
      entries.push(["corrected p", rounded(map.p[cell], 2)]);
    }
    readOut(this.readout, [...entries, ["part", map.partNames[map.parts[cell]]]]);
  }

  save() {
    const [width, height] = [480, 384];
    const views = this.map.mesh ? [true, false] : [false];
    savePng(this.map.name, views.length * width, height + 40, (pen) => {
      for (const solid of views) {
        this.paint(pen, solid, width, height);
        pen.translate(width, 0);
      }
      pen.translate(-340, height + 4);
      drawBar(pen, this.map.scale, this.map.quantity, 340);
    });
  }
}

mount("surface", async (live, /** @type {ShapeMapData[]} */ maps) => {
  const viewer = new SurfaceViewer(live, maps, await loadShapeMap(maps[0]));
  return (to) => viewer.follow(to);
});
