// Draws a region's mean pattern in each group, and their difference, with centroids and spread.
import { chart, shape, shortened, words } from "./charts.js";
import { colourOf, pixels, ramp } from "./colours.js";
import { rounded } from "./numbers.js";

/** @import {Scale} from "./colours.js" */
/** @import {Cohort} from "./dots.js" */
/** @import {Packed} from "./numbers.js" */
/**
 * The region seen along one axis, or laid flat. Boxes and ellipses are in millimetres to the right and downwards.
 * @typedef {object} Projection
 * @property {string[]} words how it is seen, and the letters for its left and right
 * @property {number} columns
 * @property {number} rows
 * @property {number[]} box left, top, width and height
 * @property {(number | null)[][]} ellipses for each group: x, y, both radii, and the angle in degrees
 */
/**
 * @typedef {object} Patterns
 * @property {string} quantity
 * @property {string[]} names the groups, and then what is shown on the scale of differences
 * @property {string[]} titles short names for the latter
 * @property {Scale} scale
 * @property {Scale} differences
 * @property {number} side of the square that holds each projection
 * @property {Projection[]} projections
 * @property {Packed} values for each projection, each name's cells
 */

/**
 * A group's centroid as a cross within the ellipse of its spread, on a white halo.
 * @param {(number | null)[]} ellipse
 * @param {string} colour
 * @param {number} unit the millimetres in a pixel
 */
function spreadMark(ellipse, colour, unit) {
  if (ellipse.includes(null)) {
    return [];
  }
  const [cx, cy, rx, ry, angle] = ellipse.map(Number);
  const arm = 5 * unit;
  return ["#fff", colour].map((stroke, layer) =>
    shape(
      "g",
      { fill: "none", stroke, "stroke-width": (layer ? 1.8 : 3.6) * unit },
      shape("ellipse", { cx, cy, rx, ry, transform: `rotate(${angle} ${cx} ${cy})` }),
      shape("path", { d: `M${cx - arm} ${cy}h${2 * arm}M${cx} ${cy - arm}v${2 * arm}` }),
    ),
  );
}

/**
 * @param {Scale} scale
 * @param {string} name
 * @param {number} x
 * @param {number} y
 * @param {number} width
 */
function legend(scale, name, x, y, width) {
  const small = { "font-size": 11 };
  return [
    shape("image", { href: ramp(scale).toDataURL(), x, y, width, height: 10, preserveAspectRatio: "none" }),
    words(rounded(scale.low, 2), x, y + 19, { ...small, "text-anchor": "start" }),
    words(rounded(scale.high, 2), x + width, y + 19, { ...small, "text-anchor": "end" }),
    words(name, x + width, y + 33, { ...small, "text-anchor": "end" }),
  ];
}

/**
 * A column for each group and a row for each direction of view.
 * @param {Cohort} cohort
 * @param {Patterns} patterns
 * @param {Float32Array} values
 * @param {number} width
 */
export function patternChart({ levels }, patterns, values, width) {
  const { quantity, names, titles, scale, differences, side, projections } = patterns;
  const [left, top] = [22, 24];
  const size = Math.max(80, Math.min(170, Math.floor((width - left) / names.length) - 6));
  /** @param {number} column */
  const xOf = (column) => left + column * (size + 6);
  const parts = names.map((name, n) =>
    words(shortened(titles[n - levels.length] ?? name, Math.floor(size / 7.5)), xOf(n) + size / 2, 11, {
      fill: levels[n]?.colour ?? "#222",
      "font-weight": "bold",
    }),
  );
  let start = 0;
  projections.forEach(({ words: [seen, leftEnd, rightEnd], columns, rows, box, ellipses }, axis) => {
    const y = top + axis * (size + 6);
    const viewBox = `${box[0] + (box[2] - side) / 2} ${box[1] + (box[3] - side) / 2} ${side} ${side}`;
    parts.push(words(seen, 0, 0, { transform: `translate(9 ${y + size / 2}) rotate(-90)`, "font-size": 11 }));
    for (let n = 0; n < names.length; n++) {
      const isGroup = n < levels.length;
      const href = pixels(columns, rows, (cell) =>
        colourOf(isGroup ? scale : differences, values[start + cell]),
      ).toDataURL();
      const place = { x: box[0], y: box[1], width: box[2], height: box[3], preserveAspectRatio: "none" };
      const marks = levels.flatMap(({ colour }, level) =>
        isGroup && level !== n ? [] : spreadMark(ellipses[level], colour, side / size),
      );
      // All halos go first, so that none hides another group's mark.
      const layered = [0, 1].flatMap((layer) => marks.filter((_, at) => at % 2 === layer));
      const square = { x: xOf(n), y, width: size, height: size };
      parts.push(
        shape("rect", { ...square, fill: "#dfe1e5" }),
        shape(
          "svg",
          { ...square, viewBox },
          shape("image", { href, ...place, style: "image-rendering:pixelated" }),
          ...layered,
        ),
        words(leftEnd, square.x + 8, y + 9, { "font-size": 11 }),
        words(rightEnd, square.x + size - 8, y + 9, { "font-size": 11 }),
      );
      start += columns * rows;
    }
  });
  const bottom = top + projections.length * (size + 6);
  const ruler = side > 30 ? 10 : 2;
  parts.push(
    shape("rect", { x: left + 4, y: bottom - 13, width: (ruler * size) / side, height: 2, fill: "#222" }),
    words(`${ruler} mm`, left + 4, bottom - 22, { "font-size": 10, "text-anchor": "start" }),
    ...legend(scale, quantity, left, bottom, xOf(levels.length) - left - 6),
    ...(names.length > levels.length
      ? legend(
          differences,
          names.slice(levels.length).join(" | "),
          xOf(levels.length),
          bottom,
          titles.length * (size + 6) - 6,
        )
      : []),
  );
  return chart("Mean patterns", xOf(names.length), bottom + 44, parts);
}
