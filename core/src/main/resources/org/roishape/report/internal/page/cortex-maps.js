// Loads maps on the cortex, and paints a hemisphere with one.
import { colourOf, pixels } from "./colours.js";
import { unpack } from "./numbers.js";
import { embedded } from "./parts.js";
import { facing, lighting, turned } from "./triangles.js";

/** @import {Scale} from "./colours.js" */
/** @import {Packed} from "./numbers.js" */
/**
 * @typedef {object} SideData a hemisphere; a map's values run through the vertices of one side after another
 * @property {string} title
 * @property {boolean} left
 * @property {number} first where its values start
 * @property {Packed[]} mesh the inflated vertices, the triangles, the measured vertices, and the grey of each
 */
/** @typedef {{name: string, values: Packed}} Layer */
/**
 * @typedef {object} CortexMapData
 * @property {string} name
 * @property {string} quantity
 * @property {Scale} scale
 * @property {boolean} tested whether what has no outline is faded
 * @property {boolean} ofP whether the values are −log10 p
 * @property {number} start the first cursor, among the vertices of all sides
 * @property {Packed} values
 * @property {Layer[]} readouts
 * @property {Layer[]} outlines
 * @property {number} [regions]
 */
/** @typedef {Awaited<ReturnType<typeof loadSide>>} Side */
/** @typedef {Awaited<ReturnType<typeof loadCortexMap>>} CortexMap */

/** The share of its colour that is left to a value that is not significant. */
const FADED = 0.35;
const REGION_BORDER = 0x3c6e66;
const OUTLINES = [0x000000, 0xc2188f];

/** @param {SideData} data */
export async function loadSide(data) {
  const [vertices, corners, world, greys] = await Promise.all(data.mesh.map(unpack));
  return { ...data, vertices, corners, world, greys };
}

/** @param {CortexMapData} data */
export async function loadCortexMap(data) {
  /** @param {Layer[]} layers */
  const all = (layers) => Promise.all(layers.map(async ({ name, values }) => ({ name, values: await unpack(values) })));
  const named = /** @type {{labels: Packed, names: string[], middles: number[]} | null} */ (
    embedded(data.regions ?? -1)
  );
  return {
    ...data,
    values: await unpack(data.values),
    readouts: await all(data.readouts),
    outlines: await all(data.outlines),
    regions: named && { ...named, labels: await unpack(named.labels) },
  };
}

/**
 * Red, green and blue for each vertex, once it is lit.
 * @param {Side} side
 * @param {CortexMap} map
 * @param {Float32Array} lit
 */
function vertexColours({ first, greys }, { scale, values, tested, outlines }, lit) {
  const colours = new Float32Array(3 * lit.length);
  for (let v = 0; v < lit.length; v++) {
    const rgb = colourOf(scale, values[first + v]);
    const faded = tested && !outlines.some((outline) => outline.values[first + v] > 0);
    const share = rgb < 0 ? 0 : faded ? FADED : 1;
    for (let channel = 0; channel < 3; channel++) {
      colours[3 * v + channel] = lit[v] * (share * ((rgb >> (8 * channel)) & 255) + (1 - share) * greys[v]);
    }
  }
  return colours;
}

/**
 * The hemisphere as a picture, with the vertex that each pixel shows, or -1.
 * @param {Side} side
 * @param {CortexMap} map
 * @param {number[]} turn
 * @param {number} width
 * @param {number} height
 */
export function paintedSide(side, map, turn, width, height) {
  const { corners, first } = side;
  const points = turned(side.vertices, turn, width, height, 0.48 * width);
  const { triangles, weights } = facing(points, corners, width, height);
  const colours = vertexColours(side, map, lighting(points, corners));
  const shown = triangles.map((t, n) => {
    const near = weights[3 * n] > weights[3 * n + 1] ? 0 : 1;
    return t < 0 ? -1 : first + corners[t + (weights[3 * n + 2] > weights[3 * n + near] ? 2 : near)];
  });
  const line = Math.ceil(width / 500);
  /** @type {(labels: Float32Array, n: number, step: number) => boolean} */
  const differs = (labels, n, step) => shown[n + step] >= 0 && labels[shown[n + step]] !== labels[shown[n]];
  const image = pixels(width, height, (n) => {
    const t = triangles[n];
    if (t < 0) {
      return -1;
    }
    for (let k = 0; k < map.outlines.length; k++) {
      const { values } = map.outlines[k];
      if (differs(values, n, line) || differs(values, n, line * width)) {
        return OUTLINES[k % OUTLINES.length];
      }
    }
    if (map.regions && (differs(map.regions.labels, n, 1) || differs(map.regions.labels, n, width))) {
      return REGION_BORDER;
    }
    let rgb = 0;
    for (let channel = 0; channel < 3; channel++) {
      const mixed =
        weights[3 * n] * colours[3 * corners[t] + channel] +
        weights[3 * n + 1] * colours[3 * corners[t + 1] + channel] +
        weights[3 * n + 2] * colours[3 * corners[t + 2] + channel];
      rgb |= Math.min(255, mixed) << (8 * channel);
    }
    return rgb;
  });
  return { image, shown, width };
}
