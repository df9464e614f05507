// Loads a scene of the slice viewer and draws its planes, with the subject's left on the left.
import { colourOf, pixels } from "./colours.js";
import { write } from "./elements.js";
import { rounded } from "./numbers.js";
import { embedded } from "./parts.js";
import { borders, cut, IN_PLANE, loadVolume, valueAt } from "./volumes.js";

/** @import {Scale} from "./colours.js" */
/** @import {Plane, Volume} from "./volumes.js" */
/**
 * @typedef {object} SceneData
 * @property {string} name
 * @property {string} quantity
 * @property {"map" | "scan" | "region" | "p"} kind
 * @property {number} map
 * @property {boolean} tested whether the outlines are those of significant results
 * @property {boolean} partial whether another viewer shows the places that have no data here
 * @property {Scale} scale
 * @property {number[]} bounds
 * @property {number[]} start
 * @property {string} remarks
 * @property {{name: string, volume: number, colour: string}[]} outlines
 * @property {{name: string, volume: number}[]} readouts
 * @property {{volume: number, scale: Scale}} [underlay]
 * @property {number} [regions]
 */
/** @typedef {Awaited<ReturnType<typeof loadScene>>} Scene */
/** @typedef {{at: number[], hidden: Set<string>}} View the cursor, and the names of what is switched off */

export const REGIONS = "regions";
export const FADING = "fade the rest";
export const CROSSHAIR = "crosshair";
const SILHOUETTE = 0x4d4d4d;
const MARGIN = 1.1;

/**
 * @template {{volume: number}} T
 * @param {T} layer
 */
async function withVoxels(layer) {
  return { ...layer, voxels: await loadVolume(layer.volume) };
}

/** @param {SceneData} data */
export async function loadScene(data) {
  const named = /** @type {{volume: number, names: string[], middles: number[][]} | null} */ (
    embedded(data.regions ?? -1)
  );
  const [map, outlines, readouts, underlay, regions] = await Promise.all([
    loadVolume(data.map),
    Promise.all(data.outlines.map(withVoxels)),
    Promise.all(data.readouts.map(withVoxels)),
    data.underlay && withVoxels(data.underlay),
    named && withVoxels(named),
  ]);
  return { ...data, map, outlines, readouts, underlay, regions };
}

/**
 * The square that a plane shows, the same size for all three: left, top and side, in millimetres right and down.
 * @param {Scene} scene
 * @param {number} axis
 */
export function frameOf({ bounds }, axis) {
  const [x, y] = IN_PLANE[axis];
  const side = MARGIN * Math.max(...[0, 1, 2].map((each) => bounds[each + 3] - bounds[each]));
  return [(bounds[x] + bounds[x + 3] - side) / 2, -(bounds[y] + bounds[y + 3] + side) / 2, side];
}

/**
 * The name of the region at a point, if it lies in one.
 * @param {Scene} scene
 * @param {number[]} point
 * @returns {string | undefined}
 */
export function regionAt({ regions }, point) {
  return regions?.names[valueAt(regions.voxels, point) - 1];
}

/**
 * Grey borders would be lost on a grey underlay.
 * @param {Scene} scene
 */
export function regionColour({ underlay }) {
  return underlay ? "#35c4a8bb" : "#bbbbbb88";
}

/** @param {number} coordinate */
export function millimetres(coordinate) {
  return rounded(Math.round(10 * coordinate) / 10);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Plane} plane
 * @param {(value: number) => number} colour
 */
function fillPlane(pen, { columns, rows, values, box }, colour, smooth = false) {
  pen.imageSmoothingEnabled = smooth;
  pen.drawImage(
    pixels(columns, rows, (cell) => colour(values[cell])),
    ...box,
  );
}

/**
 * Draws one plane into a square at the pen's origin.
 * @param {CanvasRenderingContext2D} pen
 * @param {Scene} scene
 * @param {View} view
 * @param {number} axis
 * @param {number} size
 */
export function drawSlice(pen, scene, { at, hidden }, axis, size) {
  const { underlay, regions } = scene;
  const [left, top, side] = frameOf(scene, axis);
  /** @param {Volume} volume */
  const slice = (volume) => cut(volume, axis, at, scene.bounds);
  /** @type {(path: Path2D, colour: string, width: number) => void} */
  const stroke = (path, colour, width) => {
    pen.strokeStyle = colour;
    pen.lineWidth = (width * side) / size;
    pen.stroke(path);
  };
  pen.fillStyle = "#000";
  pen.fillRect(0, 0, size, size);
  pen.save();
  pen.scale(size / side, size / side);
  pen.translate(-left, -top);
  pen.lineCap = "square";
  const map = slice(scene.map);
  if (underlay) {
    fillPlane(pen, slice(underlay.voxels), (value) => colourOf(underlay.scale, value), true);
  } else {
    fillPlane(pen, map, (value) => (Number.isNaN(value) ? -1 : SILHOUETTE));
  }
  const outlined = scene.outlines.map(({ voxels }) => slice(voxels));
  if (scene.tested && !hidden.has(FADING)) {
    pen.globalAlpha = 0.35;
    fillPlane(pen, map, (value) => colourOf(scene.scale, value));
    pen.globalAlpha = 1;
    map.values = map.values.map((value, cell) =>
      outlined.some(({ values }) => values[cell] > 0) ? value : Number.NaN,
    );
  }
  fillPlane(pen, map, (value) => colourOf(scene.scale, value));
  if (regions && !hidden.has(REGIONS)) {
    const plane = slice(regions.voxels);
    const own = valueAt(regions.voxels, at);
    stroke(
      borders(plane, (value) => value || 0),
      regionColour(scene),
      0.7,
    );
    pen.setLineDash([side / 300, side / 130]);
    stroke(
      borders(plane, (value) => Number(value === own)),
      "#c9b8ff",
      1,
    );
    pen.setLineDash([]);
  }
  for (const [n, { name, colour }] of scene.outlines.entries()) {
    if (!hidden.has(name)) {
      stroke(
        borders(outlined[n], (value) => Math.max(value || 0, 0)),
        colour,
        1.4,
      );
    }
  }
  if (!hidden.has(CROSSHAIR)) {
    const [x, y] = [at[IN_PLANE[axis][0]], -at[IN_PLANE[axis][1]]];
    const gap = side / 50;
    const level = `M${left} ${y}H${x - gap}M${x + gap} ${y}H${left + side}`;
    stroke(new Path2D(`${level}M${x} ${top}V${y - gap}M${x} ${y + gap}V${top + side}`), "#ffffffaa", 0.8);
  }
  pen.restore();
  pen.fillStyle = "#fff";
  write(pen, axis === 0 ? "P" : "L", 8, 14, "left");
  write(pen, axis === 0 ? "A" : "R", size - 8, 14, "right");
  write(pen, `${"xyz"[axis]} = ${millimetres(at[axis])}`, 8, size - 12, "left");
}
