// Draws each canvas from the Chart record in its data-chart attribute.
import { readable, short } from "./numbers.js";

const COLOURS = 8;
const LEGEND_LINE_PX = 22;
const MARKERS = ["circle", "rect", "triangle", "rectRot", "star", "crossRot", "rectRounded", "cross"];
const DASHES = [[], [7, 3], [2, 3], [10, 3, 2, 3], [4, 4]];

const drawn = new Set();
const textures = new Map();
/** Kept until the colour scheme changes, since reading a style makes the browser work out all that are pending. */
const cssVariables = new Map();

function cssVariable(name) {
  if (!cssVariables.has(name)) cssVariables.set(name, getComputedStyle(document.documentElement).getPropertyValue(name).trim());
  return cssVariables.get(name);
}

const gapIfNone = (value) => (Number.isFinite(value) ? value : null);

/** Chart.js cuts off a long label, but takes one in several lines. */
const wrapped = (label) => label.match(/\S.{0,21}(?=\s|$)|\S{1,22}/g) ?? label;

/** Bars differ by texture as well as by colour. */
function texture(colour, index) {
  const strokes = [null, [0, 8, 8, 0], [0, 4, 8, 4], [0, 0, 8, 8], [3, 4, 5, 4]][index % 5];
  if (!strokes) return colour;
  const key = `${colour} ${strokes}`;
  if (!textures.has(key)) textures.set(key, pattern(colour, strokes));
  return textures.get(key);
}

function pattern(colour, strokes) {
  const tile = Object.assign(document.createElement("canvas"), { width: 8, height: 8 });
  const pen = tile.getContext("2d");
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 8, 8);
  pen.strokeStyle = "rgb(255 255 255 / 55%)";
  pen.moveTo(strokes[0], strokes[1]);
  pen.lineTo(strokes[2], strokes[3]);
  pen.stroke();
  return pen.createPattern(tile, "repeat");
}

function datasetsOf(series) {
  const colour = cssVariable(series.colour < 0 ? "--muted" : `--colour-${series.colour % COLOURS}`);
  const index = Math.max(0, series.colour);
  const placed = (values) => values.map((y, i) => (series.positions.length ? { x: series.positions[i], y: gapIfNone(y) } : gapIfNone(y)));
  const line = {
    type: "line",
    label: series.name,
    data: placed(series.values),
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    borderDash: DASHES[index % DASHES.length],
    pointStyle: MARKERS[index % MARKERS.length],
    pointRadius: series.values.length > 30 ? 0 : 3.5,
    pointHitRadius: 6,
  };
  const bar = { type: "bar", label: series.name, data: line.data, backgroundColor: texture(colour, index), pointStyle: "rect", borderWidth: 0, order: 1, maxBarThickness: 44, categoryPercentage: 0.78, barPercentage: 0.94 };
  const hollow = { backgroundColor: `${colour}20`, borderColor: colour, borderWidth: 1, borderSkipped: false };
  const edge = { ...line, borderWidth: 0, pointRadius: 0, pointStyle: "rect", backgroundColor: `${colour}30`, order: 2 };
  return {
    BAR: [bar],
    STACKED: [bar],
    RANGE: [{ ...bar, ...(series.colour < 0 && hollow), grouped: false, data: series.values.map((high, i) => [series.lows[i], high]) }],
    LINE: [line],
    DASHED: [{ ...line, borderDash: [5, 4], backgroundColor: cssVariable("--surface") }],
    STEPS: [{ ...line, stepped: "middle", borderDash: [6, 3], pointRadius: 0, pointStyle: "line" }],
    POINTS: [{ ...line, showLine: false, borderWidth: 1, pointRadius: 3.5, backgroundColor: `${colour}70` }],
    MARK: [{ ...line, showLine: false, pointStyle: "rectRot", pointRadius: 9, pointHoverRadius: 10 }],
    GUIDE: [{ ...line, borderWidth: 1.5, borderDash: [2, 3], pointRadius: 0, pointStyle: "line" }],
    BAND: [{ ...edge, fill: "+1" }, { ...edge, data: placed(series.lows), unlisted: true }],
  }[series.look];
}

function configOf(chart) {
  const color = cssVariable("--muted");
  const numeric = chart.labels.length === 0;
  const stacked = chart.series.some((series) => series.look === "STACKED");
  const hasBars = stacked || chart.series.some((series) => series.look === "BAR");
  const whole = chart.series.every((series) => series.values.every(Number.isInteger));
  const [suggestedMin, suggestedMax] = chart.range;
  const figures = { color, callback: (value) => short(value) };
  const along = {
    type: numeric ? "linear" : "category",
    stacked,
    offset: !numeric && chart.series.some((series) => ["BAR", "STACKED", "RANGE"].includes(series.look)),
    title: { display: Boolean(chart.axisTitle), text: chart.axisTitle, color },
    ticks: numeric ? figures : { color, maxRotation: 0, autoSkip: !chart.horizontal, autoSkipPadding: 12 },
    grid: { display: false },
    border: { color: cssVariable("--line") },
  };
  const across = {
    type: "linear",
    suggestedMin,
    suggestedMax,
    stacked,
    beginAtZero: hasBars,
    ticks: { ...figures, maxTicksLimit: 8, precision: whole ? 0 : undefined },
    grid: { color: ({ tick }) => cssVariable(tick?.value === 0 ? "--edge" : "--line") },
    border: { display: false },
  };
  const figureOf = ({ raw }) => (Array.isArray(raw) ? raw.map(readable).join(" to ") : readable(raw?.y ?? raw));
  return {
    data: { labels: numeric ? undefined : chart.labels.map((label) => (chart.horizontal ? wrapped(label) : label)), datasets: chart.series.flatMap(datasetsOf) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: chart.horizontal ? "y" : "x",
      interaction: { mode: numeric ? "nearest" : "index", intersect: false, axis: numeric ? "xy" : chart.horizontal ? "y" : "x" },
      scales: chart.horizontal ? { y: along, x: across } : { x: along, y: across },
      plugins: {
        legend: {
          display: chart.series.length > 1,
          position: "bottom",
          labels: { color, sort: (a, b) => a.datasetIndex - b.datasetIndex, usePointStyle: true, boxWidth: 9, boxHeight: 9, filter: (item, data) => !data.datasets[item.datasetIndex].unlisted },
        },
        tooltip: { usePointStyle: true, filter: ({ raw }) => raw !== null, callbacks: { ...(numeric && { title: ([item]) => item && readable(item.parsed.x) }), label: (item) => ` ${item.dataset.label}: ${figureOf(item)}` } },
      },
    },
  };
}

/** Room for each label's lines and bars, and for the axis and legend. */
function sidewaysHeight({ labels, series }) {
  const lines = Math.max(1, ...labels.map((label) => [wrapped(label)].flat().length));
  const bars = series.filter(({ look }) => look === "BAR").length;
  return 80 + labels.length * Math.max(14 + 14 * lines, 10 + 11 * bars);
}

function destroy(chart) {
  drawn.delete(chart);
  chart.destroy();
}

/**
 * Moves a chart whose canvas has left the page into the place of its successor. A new chart would lay the page out
 * again, and be drawn twice.
 */
function takeOver(canvas) {
  const old = [...drawn].find((chart) => chart.canvas.id === canvas.id && !chart.canvas.isConnected);
  if (!old) return undefined;
  old.canvas.dataset.chart = canvas.dataset.chart;
  old.canvas.ariaLabel = canvas.ariaLabel;
  canvas.parentElement.replaceWith(old.canvas.parentElement);
  return old;
}

function draw(canvas, config, old) {
  if (old) {
    Object.assign(old, config).update();
    return old;
  }
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  return new Chart(canvas, config);
}

export function drawCharts() {
  const canvases = [...document.querySelectorAll("canvas[data-chart]")].filter((canvas) => !Chart.getChart(canvas));
  const olds = canvases.map(takeOver);
  [...drawn].filter((chart) => !chart.canvas.isConnected).forEach(destroy);
  canvases.forEach((canvas, i) => {
    const chart = JSON.parse(canvas.dataset.chart);
    const box = (olds[i]?.canvas ?? canvas).parentElement;
    box.style.height = chart.horizontal ? `${sidewaysHeight(chart)}px` : "";
    const made = draw(canvas, configOf(chart), olds[i]);
    // A longer legend makes its box taller, not its plot shorter, so that neighbours stay comparable.
    const [, ...moreLines] = made.legend?.lineWidths ?? [];
    box.style.setProperty("--more-legend", `${moreLines.length * LEGEND_LINE_PX}px`);
    drawn.add(made);
  });
}

function redraw() {
  cssVariables.clear();
  [...drawn].forEach(destroy);
  drawCharts();
}

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
matchMedia("print").addEventListener("change", redraw);
