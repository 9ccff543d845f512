galnav.chart('correlation', curves => ({
  legend: {type: 'scroll', selectedMode: 'single', top: 0},
  tooltip: {trigger: 'axis'},
  grid: {left: 50, right: 24, top: 36, bottom: 44},
  xAxis: galnav.axis('symbol index', {
    min: ({min}) => min - 5,
    max: ({max}) => max + 5,
    splitLine: {show: false},
    axisLine: {onZero: false},
    axisLabel: {showMinLabel: false, showMaxLabel: false},
  }),
  yAxis: galnav.axis('correlation', {nameGap: 36, min: -1.5, max: 1.5, axisLine: {show: false, onZero: false}, axisTick: {show: false}}),
  series: curves.map(({label, window: {start, values}}) => ({
    name: label,
    type: 'line',
    showSymbol: false,
    lineStyle: {width: 1.2},
    data: values.map((value, place) => [start + place, value]),
  })),
}));
