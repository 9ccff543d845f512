galnav.chart('authentication', ({span, lanes, bars, marks}) => {
  const {good, main, warn, bad, ink} = galnav.colours;

  // Each kind of tag has a strip of the lane: [name, ADKD, colour, top, height].
  const strips = [['ephemeris', 0, good, -0.4, 0.4], ['slow tags', 12, main, 0.04, 0.16], ['time offsets', 4, warn, 0.24, 0.16]];
  const strip = ([name, adkd, colour, top, height]) => ({
    name,
    type: 'custom',
    color: colour,
    clip: true,
    progressive: 0,
    encode: {x: [0, 1], y: 2},
    data: bars.filter(bar => bar.adkd === adkd).map(bar => ({value: [bar.from, bar.to, lanes.indexOf(bar.lane)], item: bar})),
    renderItem: (params, api) => {
      const [x, middle] = api.coord([api.value(0), api.value(2)]);
      const lane = api.size([0, 1])[1];
      // A pixel stays free, so that one set can be told from the next.
      const width = Math.max(1, api.coord([api.value(1), 0])[0] - x - 1);
      return {type: 'rect', shape: {x, y: middle + top * lane, width, height: height * lane}, style: {fill: colour}};
    },
  });

  const points = (name, failed, symbol, colour) => ({
    name,
    type: 'scatter',
    symbol,
    symbolSize: 13,
    z: 9,
    itemStyle: {color: colour, opacity: 1, borderColor: '#fff', borderWidth: 1},
    data: marks.filter(mark => mark.failed === failed).map(mark => ({value: [mark.time, lanes.indexOf(mark.lane)], item: mark})),
  });

  return {
    legend: {top: 0, right: 0},
    grid: {left: 24, right: 24, top: 30, bottom: 52, containLabel: true},
    xAxis: galnav.axis('GST', {type: 'time', min: span[0], max: span[1], axisLabel: {hideOverlap: true}}),
    yAxis: {type: 'category', inverse: true, data: lanes, axisTick: {show: false}, axisLabel: {interval: 0, margin: 12}},
    tooltip: {formatter: ({seriesName, data: {value, item}}) => `${item.lane} ${seriesName}, ${galnav.time(value[0])}\n${item.text}`},
    dataZoom: [{filterMode: 'weakFilter', height: 16, bottom: 8, showDataShadow: false, showDetail: false, brushSelect: false}],
    series: [...strips.map(strip), points('change', false, 'diamond', ink), points('failure', true, 'triangle', bad)]
        .filter(series => series.data.length),
  };
});
