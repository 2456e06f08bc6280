// The charts of a run: the best value so far, and the best point within its ranges.
"use strict";
(() => {
  const ROW_HEIGHT = 42;
  const NARROW = 500;
  const label = (value) =>
    typeof value === "number" ? Charts.number(value) : Charts.shorten(value, 16);
  const widest = (texts) => texts.reduce((most, text) => Math.max(most, Charts.textWidth(text)), 0);

  Charts.define("best-so-far", ({ axis, curves }, width) => {
    const values = curves.flatMap(({ steps }) => steps.map(([, value]) => value));
    const low = Math.min(...values);
    const logarithmic = low > 0 && Math.max(...values) > 100 * low;
    const place = logarithmic ? Math.log10 : (value) => value;
    // Six digits, since a run's last steps are small beside its value.
    const tick = (y) => (logarithmic ? Charts.number(10 ** y) : String(Number(y.toPrecision(6))));
    const gap = widest(values.map((value) => tick(Math.round(place(value))))) + 36;
    const legend = Charts.legend(curves.map(({ name }) => name), width);
    const top = curves.length > 1 ? legend.height : 16;
    const series = curves.map(({ name, steps, end }, index) => {
      const points = [...steps, [end, steps.at(-1)[1]]];
      return {
        name,
        type: "line",
        step: "end",
        ...Charts.style(index),
        symbolSize: 4,
        data: points.map(([count, value]) => [count, place(value)]),
        tooltip: {
          formatter: ({ dataIndex: i }) => `${name}\n${points[i][1]} after ${points[i][0]}`,
        },
      };
    });
    return {
      height: top + 330,
      option: {
        legend: { ...legend.option, show: curves.length > 1 },
        grid: { top, left: gap + 22, right: 24, bottom: 48 },
        tooltip: {},
        xAxis: Charts.axis("Evaluations (log scale)", 28, { type: "log", min: 1 }),
        yAxis: Charts.axis(Charts.shorten(axis, 30) + (logarithmic ? " (log scale)" : ""), gap, {
          scale: true,
          minInterval: logarithmic ? 1 : 0,
          axisLabel: { formatter: tick, hideOverlap: true },
        }),
        series,
      },
    };
  });

  Charts.define("ranges", (rows, width) => {
    const names = rows.map(({ name }) => Charts.shorten(name, width < NARROW ? 10 : 30));
    const side = (position, texts, offset, color) => ({
      type: "category",
      position,
      offset,
      inverse: true,
      data: texts.map((_, row) => row),
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { interval: 0, margin: 12, color, formatter: (row) => texts[row] },
    });
    const mins = rows.map(({ min }) => label(min));
    const maxes = rows.map(({ max }) => label(max));
    const offset = widest(mins) + 14;
    return {
      height: rows.length * ROW_HEIGHT + 20,
      option: {
        grid: { top: 14, bottom: 6, left: widest(names) + offset + 20, right: widest(maxes) + 24 },
        xAxis: { type: "value", min: 0, max: 1, show: false },
        yAxis: [
          side("left", names, offset, "#1c2128"),
          side("left", mins, 0, "#59636e"),
          side("right", maxes, 0, "#59636e"),
        ],
        series: [
          { type: "bar", silent: true, barWidth: 4, color: "#d5dae0", data: rows.map(() => 1) },
          {
            type: "scatter",
            symbolSize: 12,
            itemStyle: { color: Charts.style(0).itemStyle.color, opacity: 1 },
            data: rows.map(({ share }, row) => [Math.max(0, Math.min(1, share)), row]),
            label: {
              show: true,
              position: "top",
              distance: 2,
              formatter: ({ dataIndex }) => label(rows[dataIndex].value),
            },
          },
        ],
      },
    };
  });
})();
