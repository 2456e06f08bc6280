// What the drawing functions share. A page's script registers one with
//   Charts.define("kind", (data, width) => ({ height, option }))
// where option is an ECharts option. Names reach a chart only as series names, category names or
// the results of formatter functions, never inside a formatter template.
"use strict";
const Charts = (() => {
  // After Okabe and Ito, with grey for their yellow, which is faint on white.
  const COLOURS = [
    "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#8C8C8C",
  ];
  const DASHES = ["solid", [7, 4], [2, 3], [10, 3, 2, 3]];
  const MARKERS = [
    "circle", "rect", "triangle", "diamond", "path://M0,0L2,0L1,2Z", "emptyCircle", "emptyRect",
  ];
  const FONT = "Helvetica, Arial, sans-serif";
  const LEGEND = { iconWidth: 28, gap: 12, rowHeight: 24, longestName: 40 };
  const ruler = document.createElement("canvas").getContext("2d");
  const font = `12px ${FONT}`;
  ruler.font = font;
  const kinds = new Map();

  const textWidth = (text) => ruler.measureText(text).width;

  /** The text, cut in the middle to a number of characters: labels tend to differ at an end. */
  function shorten(text, longest) {
    const letters = [...text];
    const half = Math.floor((longest - 1) / 2);
    return letters.length <= longest
      ? text
      : `${letters.slice(0, half).join("")}…${letters.slice(-half).join("")}`;
  }

  /** The look of series number `index`, to spread into a line series. No two of 224 are alike. */
  function style(index) {
    const color = COLOURS[index % COLOURS.length];
    const type = DASHES[Math.floor(index / COLOURS.length) % DASHES.length];
    return {
      symbol: MARKERS[index % MARKERS.length],
      symbolSize: 7,
      itemStyle: { color },
      lineStyle: { color, type, width: 1.8 },
    };
  }

  /** A legend along the top, and the height that it takes once wrapped. */
  function legend(names, width) {
    const label = (name) => shorten(name, LEGEND.longestName);
    let rows = 1;
    let used = 0;
    for (const name of names) {
      const needed = LEGEND.iconWidth + 7 + textWidth(label(name));
      if (used > 0 && used + needed > width - 20) {
        rows += 1;
        used = 0;
      }
      used += needed + LEGEND.gap;
    }
    return {
      height: rows * LEGEND.rowHeight + 16,
      option: {
        data: names,
        top: 4,
        left: "center",
        width: width - 20,
        itemWidth: LEGEND.iconWidth,
        itemHeight: 10,
        itemGap: LEGEND.gap,
        formatter: label,
      },
    };
  }

  /** A short tick label: 250k, 1.5M, 0.01, 1e-8. */
  function number(value) {
    const size = Math.abs(value);
    const round = (x) => Number(x.toPrecision(4));
    if (size !== 0 && (size < 1e-3 || size >= 1e9)) return round(value).toExponential();
    if (size >= 1e6) return `${round(value / 1e6)}M`;
    return size >= 1e4 ? `${round(value / 1e3)}k` : String(round(value));
  }

  /** A value axis with its title centred beside it; `more` overrides any of it. */
  function axis(name, nameGap, more = {}) {
    return {
      type: "value",
      name,
      nameGap,
      nameLocation: "middle",
      axisLine: { show: true, onZero: false, lineStyle: { color: "#444" } },
      splitLine: { lineStyle: { color: "#e8ebee" } },
      axisLabel: { formatter: number, hideOverlap: true },
      ...more,
    };
  }

  /** The height and the whole ECharts option of a figure at a width. */
  function build(kind, data, width) {
    const { height = 340, option } = kinds.get(kind)(data, width);
    // Rich text is drawn, not parsed as HTML, so a name in a tooltip stays text.
    const tooltip = option.tooltip && { ...option.tooltip, renderMode: "richText", confine: true };
    const common = { animation: false, backgroundColor: "#fff", color: COLOURS };
    return { height, option: { ...common, textStyle: { fontFamily: FONT }, ...option, tooltip } };
  }

  const define = (kind, draw) => kinds.set(kind, draw);
  return { define, build, style, legend, axis, number, shorten, textWidth, font };
})();
