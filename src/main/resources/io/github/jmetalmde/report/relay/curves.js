// What the time-current figures share. A device's own amperes times its `ratio` are the sheet's.
"use strict";
const Curves = (() => {
  const POINTS = 120;
  const BESIDE = 1 + 1e-9;
  const CROSSING = "#C00000";

  function onTable(points, current) {
    const next = points.findIndex(([amperes]) => amperes > current);
    if (next < 0) return points[points.length - 1][1];
    const [[i0, t0], [i1, t1]] = [points[next - 1], points[next]];
    return t0 * (t1 / t0) ** (Math.log(current / i0) / Math.log(i1 / i0));
  }

  function onFormula([a, p, b, flatAbove], multiple) {
    return a / (Math.min(multiple, flatAbove ?? Infinity) ** p - 1) + b;
  }

  /** The time at one of the sheet's currents; infinite where the device stays still. */
  function seconds({ ratio, pickup, dial, points, formula, delay, highSet }, shown) {
    const current = shown / ratio;
    const [from, time] = highSet;
    let timed = Infinity;
    if (current > pickup) {
      timed = delay + dial * (points ? onTable(points, current) : onFormula(formula, current / pickup));
    }
    return current >= (from ?? Infinity) ? Math.min(timed, time) : timed;
  }

  const start = ({ ratio, pickup, highSet }) => ratio * Math.min(pickup, highSet[0] ?? Infinity);

  /** Points from one current to another. They crowd towards the first, and keep every corner. */
  function between(device, from, to, y) {
    const corners = [device.highSet[0], ...(device.points ?? []).map(([current]) => current)]
      .flatMap((own) => [(own * device.ratio) / BESIDE, own * device.ratio * BESIDE])
      .filter((current) => current > from && current < to);
    const even = Array.from({ length: POINTS + 1 }, (_, step) => from * (to / from) ** ((step / POINTS) ** 3));
    // Neither 0 nor infinity has a place on a log axis, so both are drawn just off the sheet.
    const shown = (time) => Math.max(y.min / 10, Math.min(time, 10 * y.max));
    return [...even, ...corners].sort((a, b) => a - b).map((current) => [current, shown(seconds(device, current))]);
  }

  /** The whole curve up to `end`, beginning at the top of the sheet. */
  function line(device, end, y) {
    const from = start(device) * BESIDE;
    return end > from ? [[from, 10 * y.max], ...between(device, from, end, y)] : [];
  }

  /** A log axis over whole decades, as on coordination paper. */
  function decades(values, below, above) {
    const shown = values.filter((value) => value > 0);
    const least = shown.reduce((x, y) => Math.min(x, y), shown[0] ?? 1);
    const most = shown.reduce((x, y) => Math.max(x, y), shown[0] ?? 1);
    return {
      type: "log",
      min: 10 ** Math.floor(Math.log10(least / below)),
      max: 10 ** Math.ceil(Math.log10(most * above)),
      minorSplitLine: { show: true, lineStyle: { color: "#f3f5f7" } },
      minorTick: { show: true, splitNumber: 9 },
    };
  }

  /** A series that shades each range of currents. */
  const bands = (ranges) => ({
    type: "line",
    data: [],
    markArea: {
      silent: true,
      itemStyle: { color: CROSSING, opacity: 0.08 },
      data: ranges.map(([from, to]) => [{ xAxis: from }, { xAxis: to }]),
    },
  });

  // ECharts rounds a log axis's lowest tick to the digits of the lowest value, which can make it 0.
  const corner = (x, y) => ({ type: "scatter", data: [[x.min, y.min]], symbolSize: 0, silent: true });

  return { CROSSING, start, between, line, decades, bands, corner };
})();
