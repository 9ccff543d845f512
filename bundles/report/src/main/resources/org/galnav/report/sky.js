galnav.chart('sky', ({mask, tracks}) => {
  const compass = {0: 'N', 90: 'E', 180: 'S', 270: 'W'};
  const names = [...new Set(tracks.map(track => track.satellite))].sort();
  const colour = satellite => galnav.palette[names.indexOf(satellite) % galnav.palette.length];
  const grid = {lineStyle: {color: galnav.colours.none}};
  const maskRing = {
    type: 'line',
    coordinateSystem: 'polar',
    silent: true,
    showSymbol: false,
    lineStyle: {color: '#8a93a6', type: 'dotted', width: 1},
    data: Array.from({length: 73}, (_, step) => [mask, 5 * step]),
  };

  // A point is [elevation, azimuth, time].
  const series = tracks.map(({satellite, healthy, points}) => ({
    name: satellite,
    type: 'line',
    coordinateSystem: 'polar',
    color: colour(satellite),
    clip: false,
    showAllSymbol: true,
    symbol: 'circle',
    symbolSize: 2,
    lineStyle: {width: 1.5, type: healthy ? 'solid' : 'dashed'},
    emphasis: {focus: 'series'},
    data: [...points.slice(0, -1), {
      value: points.at(-1),
      symbolSize: 8,
      label: {show: true, formatter: satellite, color: colour(satellite), fontWeight: 'bold'},
    }],
  }));

  return {
    polar: {radius: '88%'},
    angleAxis: {min: 0, max: 360, interval: 30, splitLine: grid, axisLabel: {formatter: angle => compass[angle] ?? `${angle}°`}},
    radiusAxis: {
      min: Math.min(0, mask), max: 90, interval: 30, inverse: true, splitLine: grid,
      axisLine: {show: false}, axisTick: {show: false}, axisLabel: {formatter: '{value}°', showMinLabel: false},
    },
    tooltip: {formatter: ({seriesName, value: [elevation, azimuth, time]}) =>
        `${seriesName} at ${galnav.time(time)}\nazimuth ${azimuth}°, elevation ${elevation}°`},
    series: [maskRing, ...series],
  };
});
