galnav.chart('visibility', ({from, to, bars}) => {
  const {good, bad} = galnav.colours;
  const colours = {'in view': good, 'used': good, 'unhealthy': bad, 'rejected': bad};
  const satellites = [...new Set(bars.map(bar => bar.satellite))].sort();

  // A bar is [start, end, row].
  const draw = colour => (params, api) => {
    const [x, middle] = api.coord([api.value(0), api.value(2)]);
    const width = Math.max(2, api.coord([api.value(1), 0])[0] - x);
    const height = 0.65 * api.size([0, 1])[1];
    return {type: 'rect', shape: {x, y: middle - height / 2, width, height}, style: {fill: colour}};
  };

  return {
    legend: {top: 0, right: 0},
    grid: {left: 50, right: 50, top: 30, bottom: 44},
    xAxis: galnav.axis('GST', {type: 'time', min: from, max: to}),
    yAxis: {type: 'category', inverse: true, data: satellites, axisTick: {show: false}, axisLabel: {interval: 0}},
    tooltip: {formatter: ({seriesName, value: [start, end, row]}) =>
        `${satellites[row]} ${seriesName}\n${galnav.time(start)} to ${galnav.time(end)}`},
    series: Object.entries(colours).map(([kind, colour]) => ({
      name: kind,
      type: 'custom',
      color: colour,
      progressive: 0,
      encode: {x: [0, 1], y: 2},
      renderItem: draw(colour),
      data: bars.filter(bar => bar.kind === kind).map(bar => [bar.from, bar.to, satellites.indexOf(bar.satellite)]),
    })).filter(series => series.data.length),
  };
});
