// A primary's and its backup's curves on log-log axes, with their faults and the worst margin.
Charts.define("time-current", ({ primary, backup, flatAbove, faults }, width) => {
  const POINTS = 80;
  const [worst] = faults;
  const operates = ([, time]) => time > 0;

  function seconds({ pickup, dial, a, p, b }, current) {
    const multiple = Math.min(current / pickup, flatAbove ?? Infinity);
    return dial * (a / (multiple ** p - 1) + b);
  }

  // Both axes span whole decades, as on coordination paper.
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

  const marks = faults.flatMap((fault) => [fault.primary, fault.backup]);
  const x = decades([primary.pickup, backup.pickup, ...marks.map(([i]) => i)], 1.05, 1.1);
  const y = decades(marks.map(([, time]) => time), 1.5, 2);

  // Points crowd towards pickup, where an inverse curve is steepest.
  function curve(relay) {
    if (relay.dial === 0) return [];
    const span = Math.log(x.max / relay.pickup);
    const points = Array.from({ length: POINTS }, (_, step) => {
      const current = relay.pickup * Math.exp(span * ((step + 1) / POINTS) ** 3);
      return [current, seconds(relay, current)];
    });
    return [[relay.pickup, Math.max(points[0][1], y.max)], ...points];
  }

  const guide = (data, lineStyle) => ({ type: "line", data, symbol: "none", silent: true, lineStyle });
  const dotted = { color: "#59636e", width: 1, type: [2, 3] };

  function side(relay, role, index) {
    const name = `${role} ${relay.name}`;
    const style = Charts.style(index);
    const [current, time] = worst[role];
    const seen = faults.filter((fault) => operates(fault[role]));
    const series = [
      { name, type: "line", data: curve(relay), ...style, showSymbol: false, silent: true },
      {
        name,
        type: "scatter",
        data: seen.map((fault) => ({ value: fault[role], fault })),
        ...style,
        symbolSize: 9,
        z: 4,
      },
    ];
    if (current > 0) series.push(guide([[current, y.min], [current, time || y.max]], dotted));
    return series;
  }

  function margin() {
    if (!operates(worst.primary) || !operates(worst.backup)) return [];
    const corner = [worst.backup[0], worst.primary[1]];
    const color = worst.broken ? "#C00000" : "#000000";
    return [guide([worst.primary, corner], dotted), guide([corner, worst.backup], { color, width: 3 })];
  }

  const amperes = (fault, role) => `${Number(fault[role][0].toPrecision(6))} A`;
  const summary = (fault) => [
    `${Charts.shorten(fault.name, Math.floor(width / 17))}: ${fault.verdict}`,
    `primary sees ${amperes(fault, "primary")}, backup ${amperes(fault, "backup")}`,
  ];
  const names = [`primary ${primary.name}`, `backup ${backup.name}`];
  const legend = Charts.legend(names, width);
  const [headline, currents] = summary(worst);
  return {
    height: 340,
    option: {
      legend: legend.option,
      title: {
        text: headline,
        subtext: currents,
        top: legend.height - 16,
        left: "center",
        itemGap: 10,
        textStyle: { fontSize: 12, color: worst.broken ? "#C00000" : "#1c2128" },
        subtextStyle: { fontSize: 12, color: "#59636e" },
      },
      tooltip: { trigger: "item", formatter: ({ data }) => summary(data.fault).join("\n") },
      grid: { top: legend.height + 34, right: 20, bottom: 44, left: 56 },
      xAxis: Charts.axis("Current (A)", 26, x),
      yAxis: Charts.axis("Time (s)", 40, y),
      series: [...side(primary, "primary", 0), ...side(backup, "backup", 1), ...margin()],
    },
  };
});
