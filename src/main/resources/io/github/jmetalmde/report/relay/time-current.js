// A primary's and its backup's curves on log-log axes, with their faults and the worst margin.
Charts.define("time-current", ({ primary, backup, faults, crossings }, width) => {
  const [worst] = faults;
  const operates = ([, time]) => time > 0;
  const devices = { primary, backup };
  const mark = (fault, role) => [fault[role][0] * devices[role].ratio, fault[role][1]];

  const marks = faults.flatMap((fault) => [mark(fault, "primary"), mark(fault, "backup")]);
  const pickups = [primary.pickup, backup.pickup * backup.ratio];
  const greatest = marks.reduce((most, [current]) => Math.max(most, current), 0);
  const x = Curves.decades([...pickups, ...marks.map(([current]) => current)], 1.05, 1.1);
  const y = Curves.decades(marks.map(([, time]) => time), 1.5, 2);

  const guide = (data, lineStyle) => ({ type: "line", data, symbol: "none", silent: true, lineStyle });
  const dotted = { color: "#59636e", width: 1, type: [2, 3] };

  const referred = backup.ratio === 1 ? "" : ` × ${Charts.number(backup.ratio)}`;
  const names = [`primary ${primary.name}`, `backup ${backup.name}${referred}`];

  function side(relay, role, index) {
    const name = names[index];
    const style = Charts.style(index);
    const [current, time] = mark(worst, role);
    const seen = faults.filter((fault) => operates(fault[role]));
    const series = [
      { name, type: "line", data: Curves.line(relay, Math.max(greatest, 1.1 * Curves.start(relay)), y), ...style, showSymbol: false, silent: true },
      {
        name,
        type: "scatter",
        data: seen.map((fault) => ({ value: mark(fault, role), fault })),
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
    const color = worst.broken ? "#C00000" : "#000000";
    return [guide([mark(worst, "primary"), mark(worst, "backup")], { color, width: 3 })];
  }

  const amperes = (fault, role) => `${Number(fault[role][0].toPrecision(6))} A`;
  const summary = (fault) => [
    `${Charts.shorten(fault.name, Math.floor(width / 17))}: ${fault.verdict}`,
    `primary sees ${amperes(fault, "primary")}, backup ${amperes(fault, "backup")}`,
  ];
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
      series: [
        ...side(primary, "primary", 0),
        ...side(backup, "backup", 1),
        ...margin(),
        Curves.bands(crossings),
        Curves.corner(x, y),
      ],
    },
  };
});
