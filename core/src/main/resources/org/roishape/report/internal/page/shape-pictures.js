// Finds the shape coordinates under each pixel of a flat map or of a turned surface.
import { facing, lighting, turned } from "./triangles.js";

/**
 * For each pixel its u1, u2 and ξ, which are NaN off the structure, and how brightly it is lit.
 * @typedef {{width: number, height: number, places: Float32Array, light: Float32Array}} Picture
 */
/** @typedef {{vertices: Float32Array, coordinates: Float32Array, corners: Float32Array}} Mesh within the unit ball */

/**
 * @param {number} width
 * @param {number} height
 * @returns {Picture}
 */
function emptyPicture(width, height) {
  const places = new Float32Array(3 * width * height).fill(Number.NaN);
  return { width, height, places, light: new Float32Array(width * height).fill(1) };
}

/**
 * The centre and radii of one of the flat map's ellipses, as shares of its width and height.
 * @param {number} layer
 * @param {number} layers
 */
export function flatEllipse(layer, layers) {
  return { x: 0.6, y: 0.06 + (0.94 * (layer + 0.5)) / layers, rx: 0.38, ry: Math.min(0.2, 0.44 / layers) };
}

/**
 * @param {number[]} depths each ellipse's ξ
 * @param {number} width
 * @param {number} height
 */
export function flatPicture(depths, width, height) {
  const picture = emptyPicture(width, height);
  depths.forEach((xi, layer) => {
    const { x, y, rx, ry } = flatEllipse(layer, depths.length);
    for (let row = Math.floor((y - ry) * height); row < (y + ry) * height; row++) {
      const u2 = (y - (row + 0.5) / height) / ry;
      for (let column = 0; column < width; column++) {
        const u1 = ((column + 0.5) / width - x) / rx;
        if (u1 * u1 + u2 * u2 < 1) {
          const at = 3 * (row * width + column);
          picture.places[at] = u1;
          picture.places[at + 1] = u2;
          picture.places[at + 2] = xi;
        }
      }
    }
  });
  return picture;
}

/**
 * @param {Mesh} mesh
 * @param {number[]} turn
 * @param {number} width
 * @param {number} height
 */
export function solidPicture({ vertices, coordinates, corners }, turn, width, height) {
  const picture = emptyPicture(width, height);
  const points = turned(vertices, turn, width, height);
  const lit = lighting(points, corners);
  const { triangles, weights } = facing(points, corners, width, height);
  triangles.forEach((t, pixel) => {
    if (t >= 0) {
      const [a, b, c] = [corners[t], corners[t + 1], corners[t + 2]];
      const [u, v, w] = [weights[3 * pixel], weights[3 * pixel + 1], weights[3 * pixel + 2]];
      picture.light[pixel] = u * lit[a] + v * lit[b] + w * lit[c];
      for (let n = 0; n < 3; n++) {
        picture.places[3 * pixel + n] =
          u * coordinates[3 * a + n] + v * coordinates[3 * b + n] + w * coordinates[3 * c + n];
      }
      // The rim has ξ = 0, but shows the faces that meet there.
      picture.places[3 * pixel + 2] = Math.sign(picture.places[3 * pixel + 2]) || 1;
    }
  });
  return picture;
}
