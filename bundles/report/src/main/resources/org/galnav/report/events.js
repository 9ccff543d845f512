galnav.chart('events', marks => {
  const point = (mark, time, more) => ({value: [time, mark.lane], name: mark.detail, ...more});
  return {
    tooltip: {formatter: ({name, value}) => `${galnav.time(value[0])}\n${name}`},
    grid: {left: 150, right: 36, top: 12, bottom: 48},
    xAxis: galnav.axis('GST', {type: 'time', boundaryGap: ['2%', '2%'], splitLine: {show: true}, axisLabel: {hideOverlap: true}}),
    yAxis: {type: 'category', inverse: true, axisTick: {show: false}, data: [...new Set(marks.map(mark => mark.lane))].sort()},
    series: [{
      type: 'line',
      color: galnav.colours.bad,
      lineStyle: {width: 6},
      showAllSymbol: true,
      symbol: 'circle',
      symbolSize: 8,
      data: marks.filter(mark => mark.to !== null).flatMap(mark =>
          [point(mark, mark.from), point(mark, mark.to, mark.open && {symbol: 'triangle', symbolRotate: -90, symbolSize: 14}), '-']),
    }, {
      type: 'scatter',
      color: galnav.colours.warn,
      symbol: 'diamond',
      symbolSize: 12,
      data: marks.filter(mark => mark.to === null).map(mark => point(mark, mark.from)),
    }],
  };
});
