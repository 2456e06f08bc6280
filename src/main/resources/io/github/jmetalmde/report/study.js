// The charts of a study: convergence, targets, box plots and critical differences.
"use strict";
(() => {
  const PLOT_HEIGHT = 290;
  const MARKERS_PER_CURVE = 6;
  const NARROW = 500;
  const lowest = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
  const highest = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const defined = (value) => value !== null;

  /** Positions on a logarithmic axis that gives zero a tick of its own, below all other values. */
  function logScale(values) {
    const positive = values.filter((value) => value > 0);
    const hasZero = values.includes(0);
    const low = positive.length ? Math.floor(Math.log10(lowest(positive))) : 0;
    const high = positive.length ? Math.max(low + 1, Math.ceil(Math.log10(highest(positive)))) : 0;
    const interval = Math.max(1, Math.ceil((high - low) / 6));
    const min = (Math.floor(low / interval) - (hasZero ? 1 : 0)) * interval;
    const max = Math.max(min + interval, Math.ceil(high / interval) * interval);
    const plain = min >= -3 && max <= 3;
    const tick = (power) => (plain || power === 0 ? Charts.number(10 ** power) : `1e${power}`);
    const formatter = (power) => (hasZero && power === min ? "0" : tick(power));
    return {
      title: (name) => `${name} (log scale)`,
      place: (value) => (value === null ? null : value === 0 ? min : Math.log10(value)),
      axis: { min, max, interval, axisLabel: { formatter, hideOverlap: true } },
    };
  }

  const linearScale = { title: (name) => name, place: (value) => value, axis: {} };

  function evaluationsAxis(counts, logarithmic, width) {
    if (!logarithmic) {
      return { ...linearScale, axis: { splitNumber: width < NARROW ? 3 : 5 } };
    }
    const scale = logScale(counts);
    const max = Math.log10(highest(counts)) + 0.05;
    const formatter = (power) => Charts.number(10 ** power);
    return { ...scale, axis: { ...scale.axis, max, axisLabel: { formatter, showMaxLabel: false } } };
  }

  /** A line with a few markers, staggered so that curves which coincide can be told apart. */
  function line(name, index, points, describe) {
    const every = Math.max(1, Math.round(points.length / MARKERS_PER_CURVE));
    const marked = (i) => i % every === (index * 3) % every || i === points.length - 1;
    return {
      name,
      type: "line",
      ...Charts.style(index),
      clip: false,
      data: points.map((value, i) => (marked(i) ? value : { value, symbol: "none" })),
      emphasis: { focus: "series" },
      tooltip: { formatter: ({ dataIndex }) => `${name}\n${describe(dataIndex)}` },
    };
  }

  function band(name, index, outline, opacity) {
    return {
      name,
      type: "custom",
      silent: true,
      z: 1,
      data: outline.slice(0, 1),
      renderItem: (_, api) => ({
        type: "polygon",
        shape: { points: outline.map((point) => api.coord(point)) },
        style: { fill: Charts.style(index).itemStyle.color, opacity },
      }),
    };
  }

  function lineChart(names, width, x, yAxis, series, unit = "Evaluations") {
    const legend = Charts.legend(names, width);
    return {
      height: PLOT_HEIGHT + legend.height,
      option: {
        legend: legend.option,
        tooltip: { trigger: "item" },
        grid: { top: legend.height, left: 66, right: 20, bottom: 44 },
        xAxis: Charts.axis(x.title(unit), 26, x.axis),
        yAxis,
        series,
      },
    };
  }

  function message(text) {
    const graphic = { type: "text", left: "center", top: "middle", style: { text, fill: "#444" } };
    return { height: 80, option: { graphic } };
  }

  Charts.define("convergence", ({ names, quantity, logarithmic, curves }, width) => {
    if (!curves.some((curve) => curve.median.some(defined))) {
      return message("No algorithm has a feasible median run.");
    }
    const x = evaluationsAxis(curves.flatMap((curve) => curve.x), logarithmic, width);
    const y = logScale(curves.flatMap((c) => [...c.lower, ...c.median, ...c.upper]));
    const points = (curve, values) => values.map((v, i) => [x.place(curve.x[i]), y.place(v)]);
    const lines = curves.map((curve, index) =>
      line(names[index], index, points(curve, curve.median), (i) =>
        `${Charts.number(curve.median[i])} at evaluation ${Charts.number(curve.x[i])}`));
    const bands = curves.map((curve, index) => {
      const edge = (values) => points(curve, values).filter((_, i) => defined(curve.upper[i]));
      const outline = [...edge(curve.lower), ...edge(curve.upper).reverse()];
      return band(names[index], index, outline, names.length > 8 ? 0.07 : 0.15);
    });
    const yAxis = Charts.axis(y.title(quantity), 50, y.axis);
    return lineChart(names, width, x, yAxis, [...lines, ...bands]);
  });

  Charts.define("targets", ({ names, x: counts, shares, unit, quantity }, width) => {
    const x = evaluationsAxis(counts, true, width);
    const percent = (share) => `${Number((100 * share).toFixed(1))}%`;
    const lines = shares.map((curve, index) =>
      line(names[index], index, curve.map((share, i) => [x.place(counts[i]), share]), (i) =>
        `${percent(curve[i])} at ${Charts.number(counts[i])} ${unit.toLowerCase()}`));
    const y = { min: 0, max: 1, axisLabel: { formatter: percent } };
    return lineChart(names, width, x, Charts.axis(quantity, 50, y), lines, unit);
  });

  // Ticks may differ only in a late digit, as those of a hypervolume do.
  function fullNumber(value) {
    const exact = Number(value.toPrecision(10));
    if (exact === Number(value.toPrecision(4))) return Charts.number(value);
    return Math.abs(exact) < 1e-3 ? exact.toExponential() : String(exact);
  }

  function boxScale(values, width) {
    const positive = values.filter((value) => value > 0);
    const tiny = highest(values.map(Math.abs)) < 1e-15;
    const spread = highest(positive) > 50 * lowest(positive);
    if (lowest(values) >= 0 && positive.length && (tiny || spread)) return logScale(values);
    const axisLabel = { formatter: fullNumber, hideOverlap: true };
    const min = highest(values.map(Math.abs)) === 0 ? 0 : undefined;
    const splitNumber = width < NARROW ? 3 : 4;
    return { ...linearScale, axis: { scale: true, min, splitNumber, axisLabel } };
  }

  Charts.define("boxes", ({ names, quantity, boxes }, width) => {
    const values = boxes.flatMap((box) => box.five);
    if (!values.length) return message("No run is feasible.");
    const scale = boxScale(values, width);
    const labels = boxes.map(({ valid }, i) =>
      Charts.shorten(names[i], width < NARROW ? 17 : 31) +
        (valid === undefined ? "" : ` [${valid}]`));
    const data = boxes.map(({ five }, i) => {
      const { color } = Charts.style(i).itemStyle;
      const itemStyle = { color: `${color}40`, borderColor: color, borderWidth: 1.5 };
      return { value: five.length ? five.map(scale.place) : Array(5).fill("-"), itemStyle };
    });
    const parts = ["Lowest", "Lower quartile", "Median", "Upper quartile", "Highest"];
    const formatter = ({ dataIndex }) =>
      [names[dataIndex], ...boxes[dataIndex].five.map((v, i) => `${parts[i]}: ${fullNumber(v)}`)]
        .join("\n");
    return {
      height: Math.max(130, 60 + 24 * names.length),
      option: {
        tooltip: { trigger: "item", formatter },
        grid: { top: 10, left: highest(labels.map(Charts.textWidth)) + 20, right: 28, bottom: 44 },
        xAxis: Charts.axis(scale.title(quantity), 26, scale.axis),
        yAxis: {
          type: "category",
          data: labels,
          inverse: true,
          axisLine: { show: false },
          axisTick: { show: false },
          axisLabel: { interval: 0, color: "#1c2128" },
        },
        series: [{ type: "boxplot", layout: "horizontal", boxWidth: [6, 14], data }],
      },
    };
  });

  /** The longest runs of sorted ranks that lie within the critical difference, as index pairs. */
  function cliques(ranks, difference) {
    const found = [];
    let reached = 0;
    ranks.forEach((rank, first) => {
      const last = ranks.filter((other) => other - rank <= difference).length - 1;
      if (last > first && last > reached) found.push([first, last]);
      reached = last;
    });
    return found;
  }

  Charts.define("ranks", ({ names, ranks, worst, difference, significant }, width) => {
    const ink = "#1c2128";
    const stroke = (points, lineWidth = 1) => ({
      type: "polyline",
      silent: true,
      shape: { points },
      style: { stroke: ink, lineWidth, fill: "none" },
    });
    const label = (text, x, y, align) => ({
      type: "text",
      silent: true,
      x,
      y,
      style: { text, align, verticalAlign: "middle", fill: ink, font: Charts.font },
    });
    const labels = names.map((name, i) =>
      `${Charts.shorten(name, width < NARROW ? 11 : 25)} (${ranks[i].toFixed(2)})`);
    const margin = Math.max(highest(labels.map(Charts.textWidth)) + 24, (width - 640) / 2);
    const unit = (width - 2 * margin) / (worst - 1);
    const at = (rank) => margin + (rank - 1) * unit;
    const axisY = 62;

    // Without a significant Friedman test, no pair may be called different.
    const bars = significant ? cliques(ranks, difference) : [[0, ranks.length - 1]];
    const ruler = at(1 + Math.min(difference, worst - 1));
    const elements = [
      label(`CD = ${difference.toFixed(2)}`, margin, 12, "left"),
      stroke([[margin, 21], [margin, 29], [margin, 25], [ruler, 25], [ruler, 21], [ruler, 29]]),
      stroke([[at(1), axisY], [at(worst), axisY]]),
      ...bars.map(([first, last], row) => {
        const y = axisY + 12 + 8 * row;
        return stroke([[at(ranks[first]) - 4, y], [at(ranks[last]) + 4, y]], 4);
      }),
    ];
    for (let rank = 1; rank <= worst; rank += Math.ceil(24 / Math.max(unit, 1e-3))) {
      elements.push(stroke([[at(rank), axisY - 5], [at(rank), axisY]]));
      elements.push(label(String(rank), at(rank), axisY - 14, "center"));
    }
    const top = axisY + 24 + 8 * bars.length;
    const leftCount = Math.ceil(names.length / 2);
    labels.forEach((text, i) => {
      const left = i < leftCount;
      const y = top + 20 * (left ? i : names.length - 1 - i);
      const edge = left ? margin - 10 : width - margin + 10;
      elements.push(stroke([[at(ranks[i]), axisY], [at(ranks[i]), y], [edge, y]]));
      elements.push(label(text, edge + (left ? -4 : 4), y, left ? "right" : "left"));
    });
    return { height: top + 20 * leftCount, option: { graphic: { elements } } };
  });
})();
