// A panel for each part of the corrections, on one time axis.
galnav.chart('corrections', satellites => {
  const parts = ['radial', 'along', 'cross', 'clock'];
  return {
    legend: {type: 'scroll', top: 0},
    tooltip: {trigger: 'item'},
    grid: parts.map((_, part) => ({left: 60, right: 24, top: 40 + 122 * part, height: 104})),
    xAxis: parts.map((_, part) => ({
      ...(part === 3 ? galnav.axis('GST') : {axisLabel: {show: false}}),
      type: 'time',
      gridIndex: part,
      axisLine: {onZero: false},
      min: satellites.flatMap(own => own.parts.flat()).reduce((first, point) => Math.min(first, point[0]), Infinity),
      max: satellites.flatMap(own => own.parts.flat()).reduce((last, point) => Math.max(last, point[0]), 0),
    })),
    yAxis: parts.map((name, part) => galnav.axis(`${name}, m`, {gridIndex: part, nameGap: 42, splitNumber: 3})),
    series: satellites.flatMap(own => own.parts.map((points, part) => ({
      name: own.satellite,
      type: 'line',
      xAxisIndex: part,
      yAxisIndex: part,
      symbol: 'circle',
      symbolSize: 2,
      lineStyle: {width: 1},
      emphasis: {focus: 'series'},
      data: points.map(([time, metres]) => [time, metres ?? '-']),
    }))),
  };
});
