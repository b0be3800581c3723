// Draws an equalizer's curve into an SVG element, small or with its grid.

import { clamp, signed } from './dom.js';

const LOWEST_HZ = 20;
const DECADES = 3;
const GRID_HZ = [50, 100, 200, 500, 1000, 2000, 5000, 10000];
const RANGE_STEP_DB = 6;
const LEAST_RANGE_DB = 12;
const MOST_RANGE_DB = 30;

function shape(tag, className, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries({ class: className, ...attributes }).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return element;
}

function rangeFor(decibels) {
  return clamp((Math.floor(decibels / RANGE_STEP_DB) + 1) * RANGE_STEP_DB, LEAST_RANGE_DB, MOST_RANGE_DB);
}

export function hertzText(hertz) {
  const rounded = Number(hertz.toPrecision(3));
  return rounded < 1000 ? `${rounded}\u00a0Hz` : `${rounded / 1000}\u00a0kHz`;
}

/** A curve of null leaves the plot empty. */
export function plot(svg, curve, { width, height, grid = false }) {
  const levels = (curve?.bands ?? []).map(([, decibels]) => decibels);
  const [top, bottom] = [rangeFor(Math.max(0, ...levels)), -rangeFor(-Math.min(0, ...levels))];
  const x = (hertz) => (Math.log10(hertz / LOWEST_HZ) / DECADES) * width;
  const y = (decibels) => ((top - decibels) / (top - bottom)) * height;
  const parts = [];
  if (grid) {
    for (const hertz of GRID_HZ) {
      parts.push(shape('path', 'grid', { d: `M${x(hertz)} 0V${height}` }));
      parts.push(shape('text', 'hertz', { x: x(hertz), y: height - 5 }, hertz < 1000 ? hertz : `${hertz / 1000}k`));
    }
    for (let decibels = bottom + RANGE_STEP_DB; decibels < top; decibels += RANGE_STEP_DB) {
      parts.push(shape('path', 'grid', { d: `M0 ${y(decibels)}H${width}` }));
      parts.push(shape('text', '', { x: 4, y: y(decibels) - 3 }, `${signed(decibels, 0)} dB`));
    }
  }
  if (curve) {
    const line = curve.points.map(([hertz, decibels]) => `${x(hertz).toFixed(1)} ${y(decibels).toFixed(1)}`).join('L');
    parts.push(shape('path', 'area', { d: `M0 ${y(0)}L${line}V${y(0)}` }), shape('path', 'line', { d: `M${line}` }));
    for (const [hertz, decibels] of grid ? curve.bands : []) {
      parts.push(shape('circle', 'band', { cx: x(hertz), cy: y(decibels), r: 3.5 }));
    }
  } else if (!grid) {
    parts.push(shape('text', 'hertz', { x: width / 2, y: height / 2 + 4 }, 'EQ'));
  }
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  svg.replaceChildren(...parts);
}
