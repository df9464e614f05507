// The inflated hemispheres, each from outside and from inside. Every view turns, and all share one cursor.
import { drawBar, scaleControls } from "./colours.js";
import { loadCortexMap, loadSide, paintedSide } from "./cortex-maps.js";
import { button, controls, element, labelled, menu, readOut, screenPen, write } from "./elements.js";
import { rounded } from "./numbers.js";
import { mount } from "./parts.js";
import { savePng } from "./saving.js";
import { drawRing, makeTurnable } from "./triangles.js";

/** @import {CortexMap, CortexMapData, Side, SideData} from "./cortex-maps.js" */
/** @import {Destination} from "./parts.js" */

/** How far from a vertex a table's place may lie and still mean it, in millimetres. */
const AT_VERTEX = 0.05;

/** One hemisphere from one direction. */
class CortexView {
  /** @type {ReturnType<typeof paintedSide> | undefined} */
  picture;

  /**
   * @param {Side} side
   * @param {boolean} lateral
   */
  constructor(side, lateral) {
    this.side = side;
    this.name = `${side.title}, ${lateral ? "lateral" : "medial"}`;
    this.home = [side.left === lateral ? 0 : Math.PI, 0];
    this.turn = this.home;
    this.canvas = element("canvas", { className: "solid", tabIndex: 0, ariaLabel: this.name });
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {CortexMap} map
   * @param {number} width
   * @param {number} height
   */
  paint(pen, map, width, height) {
    const density = Math.max(1.5, pen.getTransform().a);
    const picture = paintedSide(this.side, map, this.turn, Math.ceil(width * density), Math.ceil(height * density));
    pen.drawImage(picture.image, 0, 0, width, height);
    pen.fillStyle = "#222";
    write(pen, this.turn === this.home ? this.name : this.side.title, 4, 12, "left");
    return picture;
  }

  /**
   * @param {CortexMap} map
   * @param {number} cursor
   */
  draw(map, cursor) {
    const { canvas } = this;
    if (canvas.clientWidth > 0) {
      const pen = screenPen(canvas);
      this.picture = this.paint(pen, map, canvas.clientWidth, canvas.clientHeight);
      const { shown, width } = this.picture;
      const pixel = shown.indexOf(cursor);
      if (pixel >= 0) {
        const zoom = canvas.clientWidth / width;
        drawRing(pen, (pixel % width) * zoom, (pixel / width) * zoom);
      }
    }
  }

  /** @param {MouseEvent} event */
  vertexAt({ offsetX, offsetY }) {
    const { shown, width } = this.picture ?? { shown: [], width: 0 };
    const zoom = width / this.canvas.clientWidth;
    return shown[Math.floor(offsetY * zoom) * width + Math.floor(offsetX * zoom)] ?? -1;
  }

  /** @param {number} vertex of this side */
  face(vertex) {
    const [x, y, z] = this.side.vertices.subarray(3 * vertex, 3 * vertex + 3);
    this.turn = [Math.atan2(-x, 2 * Math.hypot(y, z)), Math.atan2(y, z)];
    if (z < 0) {
      this.turn = [Math.PI - this.turn[0], this.turn[1] + Math.PI];
    }
  }
}

class CortexViewer {
  bar = element("canvas", { className: "bar" });
  readout = element("output", { className: "readout" });
  colours = scaleControls(
    () => this.map.scale,
    () => this.draw(),
  );

  /**
   * @param {HTMLElement} live
   * @param {Side[]} sides
   * @param {CortexMapData[]} maps
   * @param {CortexMap} first
   */
  constructor(live, sides, maps, first) {
    this.sides = sides;
    this.maps = maps;
    this.map = first;
    this.cursor = first.start;
    this.views = [true, false].flatMap((lateral) => sides.map((side) => new CortexView(side, lateral)));
    this.menu = menu(
      "scene",
      maps.map(({ name }) => name),
      (index) => this.choose(index),
    );
    live.append(
      maps.length > 1 ? controls(labelled("Show", this.menu)) : "",
      element("div", { className: "shapes cortex" }, ...this.views.map(({ canvas }) => canvas)),
      this.readout,
      controls(
        this.bar,
        ...this.colours.boxes,
        button("Turn back", () => this.turnBack()),
        button("Save PNG", () => this.save()),
      ),
      element(
        "p",
        { className: "small" },
        "Drag a hemisphere or use the arrow keys to turn it, and click it to read a value. Sulci are dark.",
      ),
    );
    for (const view of this.views) {
      makeTurnable(
        view.canvas,
        (yaw, roll) => {
          view.turn = [view.turn[0] + yaw, view.turn[1] + (Math.cos(view.turn[0]) < 0 ? -roll : roll)];
          view.draw(this.map, this.cursor);
        },
        (event) => this.reveal(view.vertexAt(event)),
      );
    }
    this.colours.refresh();
    new ResizeObserver(() => this.draw()).observe(this.views[0].canvas);
  }

  turnBack() {
    for (const view of this.views) {
      view.turn = view.home;
    }
    this.draw();
  }

  /** @param {number} vertex */
  sideOf(vertex) {
    return this.sides.filter(({ first }) => first <= vertex).at(-1) ?? this.sides[0];
  }

  /**
   * Moves the cursor, and turns a view towards it if none shows it.
   * @param {number} vertex
   */
  reveal(vertex) {
    if (vertex >= 0) {
      this.cursor = vertex;
      const side = this.sideOf(vertex);
      if (!this.views.some(({ picture }) => picture?.shown.includes(vertex))) {
        this.views.find((view) => view.side === side)?.face(vertex - side.first);
      }
      this.draw();
    }
  }

  /** @param {number[]} place */
  vertexNear([x, y, z]) {
    for (const { world, first } of this.sides) {
      for (let at = 0; at < world.length; at += 3) {
        if (Math.hypot(world[at] - x, world[at + 1] - y, world[at + 2] - z) < AT_VERTEX) {
          return first + at / 3;
        }
      }
    }
    return -1;
  }

  /** @param {number} index */
  async choose(index) {
    this.menu.selectedIndex = index;
    const map = await loadCortexMap(this.maps[index]);
    if (this.menu.selectedIndex === index) {
      this.map = map;
      this.colours.refresh();
      this.draw();
    }
  }

  /** @param {Destination} to */
  follow({ at, roi, scene }) {
    const index = this.maps.findIndex(({ name }) => name === scene);
    if (scene !== undefined && index < 0) {
      return false;
    }
    const { regions } = this.map;
    const vertex = at ? this.vertexNear(at) : (regions?.middles[regions.names.indexOf(roi ?? "")] ?? -1);
    this.reveal(vertex);
    if (index >= 0) {
      this.choose(index);
    }
    return vertex >= 0 || index >= 0;
  }

  draw() {
    const { map, cursor } = this;
    for (const view of this.views) {
      view.draw(map, cursor);
    }
    drawBar(screenPen(this.bar), map.scale, map.quantity, this.bar.clientWidth);
    const side = this.sideOf(cursor);
    const vertex = cursor - side.first;
    const place = [...side.world.subarray(3 * vertex, 3 * vertex + 3)].map((each) => each.toFixed(1));
    /** @type {[string, string][]} */
    const entries = [
      [`${side.title} vertex`, String(vertex)],
      ["at", `${place.join(", ")} mm`],
    ];
    if (map.regions) {
      entries.push(["region", map.regions.names[map.regions.labels[cursor] - 1] ?? "none"]);
    }
    const value = map.values[cursor];
    entries.push(map.ofP ? ["corrected p", rounded(10 ** -value, 2)] : [map.quantity, rounded(value)]);
    for (const { name, values } of map.readouts) {
      entries.push([name, rounded(values[cursor], 3)]);
    }
    readOut(this.readout, entries);
  }

  save() {
    const [width, height] = [480, 336];
    const rows = this.views.length / 2;
    savePng(this.map.name, 2 * width, rows * height + 40, (pen) => {
      this.views.forEach((view, n) => {
        pen.save();
        pen.translate((n % 2) * width, Math.floor(n / 2) * height);
        view.paint(pen, this.map, width, height);
        pen.restore();
      });
      pen.translate(2 * width - 340, rows * height + 4);
      drawBar(pen, this.map.scale, this.map.quantity, 340);
    });
  }
}

mount("cortex", async (live, /** @type {{sides: SideData[], maps: CortexMapData[]}} */ { sides, maps }) => {
  const viewer = new CortexViewer(live, await Promise.all(sides.map(loadSide)), maps, await loadCortexMap(maps[0]));
  return (to) => viewer.follow(to);
});
