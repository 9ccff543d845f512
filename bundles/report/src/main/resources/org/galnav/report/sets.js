galnav.chart('sets', ({quantity, percent, from, to, lines}) => {
  const colours = {plain: galnav.decoders.soft, list: galnav.decoders.list, combined: galnav.colours.good};
  return {
    legend: {top: 0},
    tooltip: {trigger: 'axis'},
    grid: {left: 64, right: 30, top: 36, bottom: 44},
    xAxis: galnav.axis('C/N0, dB-Hz', {min: Math.floor(from), max: Math.floor(to) + (to % 1 || from === to ? 1 : 0), splitNumber: 10}),
    yAxis: galnav.axis(quantity, {nameGap: 46, min: 0, max: percent ? 100 : undefined}),
    series: lines.map(({name, points}) => ({name, type: 'line', symbol: 'circle', symbolSize: 7, color: colours[name], data: points})),
  };
});
