// Turns a triangle mesh, lights it and finds what each pixel shows. It needs no WebGL, which remote desktops often lack.

/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Where the vertices fall, in pixels right, down and towards the eye.
 * @param {Float32Array} vertices within the unit ball
 * @param {number[]} turn the angles about the upright and about the long axis
 * @param {number} width
 * @param {number} height
 * @param {number} zoom pixels for each unit
 */
export function turned(vertices, [yaw, roll], width, height, zoom = 0.47 * Math.min(width, 1.1 * height)) {
  const [cosYaw, sinYaw, cosRoll, sinRoll] = [Math.cos(yaw), Math.sin(yaw), Math.cos(roll), Math.sin(roll)];
  const points = new Float32Array(vertices.length);
  for (let at = 0; at < vertices.length; at += 3) {
    const y = cosRoll * vertices[at + 1] - sinRoll * vertices[at + 2];
    const z = sinRoll * vertices[at + 1] + cosRoll * vertices[at + 2];
    points[at] = width / 2 + zoom * (cosYaw * vertices[at] + sinYaw * z);
    points[at + 1] = height / 2 - zoom * y;
    points[at + 2] = zoom * (cosYaw * z - sinYaw * vertices[at]);
  }
  return points;
}

/**
 * How brightly a lamp beside the eye lights each vertex.
 * @param {Float32Array} points
 * @param {Float32Array} corners
 */
export function lighting(points, corners) {
  const normals = new Float32Array(points.length);
  for (let t = 0; t < corners.length; t += 3) {
    const a = 3 * corners[t];
    const b = 3 * corners[t + 1];
    const c = 3 * corners[t + 2];
    for (let axis = 0; axis < 3; axis++) {
      const p = (axis + 1) % 3;
      const q = (axis + 2) % 3;
      const part =
        (points[b + p] - points[a + p]) * (points[c + q] - points[a + q]) -
        (points[b + q] - points[a + q]) * (points[c + p] - points[a + p]);
      normals[a + axis] += part;
      normals[b + axis] += part;
      normals[c + axis] += part;
    }
  }
  return new Float32Array(points.length / 3).map((_, v) => {
    const [x, y, z] = [normals[3 * v], normals[3 * v + 1], normals[3 * v + 2]];
    return 0.45 + (0.55 * Math.abs(0.92 * z - 0.25 * x - 0.3 * y)) / (Math.sqrt(x * x + y * y + z * z) || 1);
  });
}

/**
 * For each pixel, where its nearest triangle's corners stand, or -1, and the weights of those three corners.
 * @param {Float32Array} points from `turned`
 * @param {Float32Array} corners
 * @param {number} width
 * @param {number} height
 */
export function facing(points, corners, width, height) {
  const triangles = new Int32Array(width * height).fill(-1);
  const weights = new Float32Array(3 * width * height);
  const nearest = new Float32Array(width * height).fill(Number.NEGATIVE_INFINITY);
  for (let t = 0; t < corners.length; t += 3) {
    const a = 3 * corners[t];
    const b = 3 * corners[t + 1];
    const c = 3 * corners[t + 2];
    const x0 = points[a];
    const y0 = points[a + 1];
    const x1 = points[b] - x0;
    const y1 = points[b + 1] - y0;
    const x2 = points[c] - x0;
    const y2 = points[c + 1] - y0;
    const area = x1 * y2 - y1 * x2;
    const left = Math.max(0, Math.ceil(x0 + Math.min(0, x1, x2)));
    const right = Math.min(width - 1, x0 + Math.max(0, x1, x2));
    const bottom = Math.min(height - 1, y0 + Math.max(0, y1, y2));
    for (let y = Math.max(0, Math.ceil(y0 + Math.min(0, y1, y2))); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const v = ((x - x0) * y2 - (y - y0) * x2) / area;
        const w = ((y - y0) * x1 - (x - x0) * y1) / area;
        const u = 1 - v - w;
        const z = u * points[a + 2] + v * points[b + 2] + w * points[c + 2];
        const pixel = y * width + x;
        if (Math.min(u, v, w) >= -1e-6 && z > nearest[pixel]) {
          nearest[pixel] = z;
          triangles[pixel] = t;
          weights[3 * pixel] = u;
          weights[3 * pixel + 1] = v;
          weights[3 * pixel + 2] = w;
        }
      }
    }
  }
  return { triangles, weights };
}

/**
 * Has dragging and the arrow keys turn what a canvas shows.
 * @param {HTMLCanvasElement} canvas
 * @param {(yaw: number, roll: number) => void} rotate
 * @param {(event: MouseEvent) => void} pick takes a click that ends no drag
 */
export function makeTurnable(canvas, rotate, pick) {
  let dragged = 0;
  canvas.addEventListener("pointerdown", () => {
    dragged = 0;
  });
  canvas.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
    if (buttons === 1) {
      dragged += Math.hypot(movementX, movementY);
      rotate(movementX / 100, movementY / 100);
    }
  });
  canvas.addEventListener("click", (event) => dragged < 4 && pick(event));
  onArrows(canvas, (right, down) => rotate(0.2 * right, 0.2 * down));
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {(right: number, down: number) => void} move
 */
export function onArrows(canvas, move) {
  canvas.addEventListener("keydown", (event) => {
    const [right, down] = ARROWS[event.key] ?? [];
    if (right !== undefined) {
      event.preventDefault();
      move(right, down);
    }
  });
}

/**
 * Rings a place on a picture.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 */
export function drawRing(pen, x, y) {
  for (const [colour, width] of Object.entries({ "#000": 4, "#fff": 2 })) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).beginPath();
    pen.arc(x, y, 6, 0, 2 * Math.PI);
    pen.stroke();
  }
}
