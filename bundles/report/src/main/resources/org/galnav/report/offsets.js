// A fix is [east, north, up, time].
galnav.chart('offsets', fixes => ({
  legend: {top: 0, right: 0},
  tooltip: {trigger: 'axis'},
  grid: {left: 50, right: 50, top: 36, bottom: 44},
  xAxis: galnav.axis('GST', {type: 'time', axisLine: {onZero: false}}),
  yAxis: galnav.axis('m', {nameGap: 36}),
  series: ['east', 'north', 'up'].map((name, part) => ({
    name,
    type: 'scatter',
    symbolSize: 4,
    progressive: 0,
    data: fixes.map(fix => [fix[3], fix[part]]),
  })),
}));
