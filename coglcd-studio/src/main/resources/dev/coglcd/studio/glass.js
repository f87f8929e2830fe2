// Draws a glass, or the RAM behind it, on a canvas that follows the width of its frame.

const BACKLIGHTS = {
  green: { lit: [196, 218, 134], ink: [24, 34, 20] },
  white: { lit: [226, 234, 238], ink: [20, 26, 36] },
  blue: { lit: [32, 62, 214], ink: [232, 240, 255] },
  amber: { lit: [250, 178, 62], ink: [44, 22, 6] },
};
const MARGIN_DOTS = 2;
const TALLEST_PIXELS = 420;
const BLANK_DOT_DARKNESS = 0.05;
const UNLIT_BRIGHTNESS = 0.45;
const MARK_COLOUR = '#e8322b';

let backlight = BACKLIGHTS.green;
const painters = new Map();
const resizes = new ResizeObserver(() => requestAnimationFrame(repaint));

function repaint() {
  painters.forEach((paint) => paint());
}

export function setBacklight(name) {
  backlight = BACKLIGHTS[name];
  repaint();
}

/** Shows a glass. The edges of `marked`, a picture of the same size, are outlined. */
export function showGlass(canvas, glass, marked = null) {
  keepPainted(canvas, () => {
    const lit = backlight.lit.map((value) => value * (glass.backlight ? 1 : UNLIT_BRIGHTNESS));
    const colours = glass.darkness.map((darkness) => mix(lit, backlight.ink, Math.max(darkness, BLANK_DOT_DARKNESS)));
    paint(canvas, glass, lit, (level) => colours[level], marked);
  });
}

export function showRam(canvas, ram, visible) {
  const shades = (blank, black) => [0, 1, 2, 3].map((level) => mix(blank, black, level / 3));
  const shown = shades([255, 255, 255], [20, 20, 20]);
  const hidden = shades([222, 224, 220], [150, 152, 148]);
  const colourOf = (level, index) => (visible.dots[index] === '0' ? hidden : shown)[level];
  keepPainted(canvas, () => paint(canvas, ram, hidden[0], colourOf, visible));
}

function keepPainted(canvas, painter) {
  if (!painters.has(canvas)) resizes.observe(canvas.parentElement);
  painters.set(canvas, painter);
  painter();
}

const mix = (from, to, share) => from.map((value, i) => Math.round(value + (to[i] - value) * share));

function paint(canvas, picture, background, colourOf, marked) {
  const { width, height } = picture;
  const pitch = fit(canvas, width + 2 * MARGIN_DOTS, height + 2 * MARGIN_DOTS);
  if (!pitch) return;
  const image = new ImageData(width, height);
  for (let i = 0; i < width * height; i++) {
    image.data.set(colourOf(Number(picture.dots[i]), i), 4 * i);
    image.data[4 * i + 3] = 255;
  }
  const dots = new OffscreenCanvas(width, height);
  dots.getContext('2d').putImageData(image, 0, 0);
  const context = canvas.getContext('2d');
  context.fillStyle = `rgb(${background})`;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(MARGIN_DOTS * pitch, MARGIN_DOTS * pitch);
  context.imageSmoothingEnabled = false;
  context.drawImage(dots, 0, 0, width * pitch, height * pitch);
  // The gaps between dots are thinner than a pixel until the dots are large.
  context.globalAlpha = Math.min(0.85, (pitch - 1) / 6);
  for (let x = 1; x <= width; x++) context.fillRect(x * pitch - 1, 0, 1, height * pitch);
  for (let y = 1; y <= height; y++) context.fillRect(0, y * pitch - 1, width * pitch, 1);
  context.globalAlpha = 1;
  if (marked) outline(context, marked, pitch);
}

/** Sizes and clears the canvas. Returns the whole device pixels in a dot, or 0 while it is hidden. */
function fit(canvas, columns, rows) {
  const frame = canvas.parentElement;
  const room = frame.clientWidth - 2 * parseFloat(getComputedStyle(frame).paddingLeft);
  if (room <= 0) return 0;
  const exact = Math.min(room / columns, TALLEST_PIXELS / rows) * devicePixelRatio;
  // Small dots are drawn larger and shrunk by the browser, so that the frame is still filled.
  const pitch = exact < 2 ? 2 : Math.floor(exact);
  canvas.width = columns * pitch;
  canvas.height = rows * pitch;
  canvas.style.width = `${(columns * Math.min(pitch, exact)) / devicePixelRatio}px`;
  return pitch;
}

function outline(context, { width, height, dots }, pitch) {
  const inside = (x, y) => x >= 0 && y >= 0 && x < width && y < height && dots[y * width + x] !== '0';
  context.fillStyle = MARK_COLOUR;
  for (let y = 0; y <= height; y++) {
    for (let x = 0; x <= width; x++) {
      if (inside(x, y) !== inside(x - 1, y)) context.fillRect(x * pitch - 1, y * pitch, 2, pitch);
      if (inside(x, y) !== inside(x, y - 1)) context.fillRect(x * pitch, y * pitch - 1, pitch, 2);
    }
  }
}
