// Text reaches the page only as text nodes and attribute values, so no name can become markup.

const byId = id => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS(byId('map').namespaceURI, tag), attributes, children);

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

const numberFormat = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6 });

const formatNumber = value => numberFormat.format(value);

// A valid plan may lack what GNPy rounds away, which would print as -0.00.
const formatMargin = decibels => Math.max(0, decibels).toFixed(2);

const canvasFont = (pixels, weight = 400) => `${weight} ${pixels}px ${getComputedStyle(document.documentElement).fontFamily}`;

/** Gives a canvas a size in CSS pixels, and returns a clean context that draws in them. */
function prepareCanvas(canvas, width, height, density = devicePixelRatio) {
  canvas.width = Math.round(width * density);
  canvas.height = Math.round(height * density);
  const context = canvas.getContext('2d');
  context.scale(density, density);
  return context;
}

function setSize(element, width, height) {
  element.style.width = `${width}px`;
  element.style.height = `${height}px`;
}

function swatch(kind, background = '') {
  const element = html('span', { class: `swatch ${kind}` });
  element.style.background = background;
  return element;
}

/** The step that an arrow key asks for, as [right, down]; undefined for any other key. */
const arrowStep = event => ({ ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] })[event.key];
