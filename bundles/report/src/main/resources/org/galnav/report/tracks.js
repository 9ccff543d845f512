galnav.chart('tracks', tracks => {
  const land = '#e4e8ef';

  /** A track in pieces that do not cross the date line, with a gap between them. */
  const cut = points => points.flatMap(([longitude, latitude], i) => {
    const [before, latitudeBefore] = points[i - 1] ?? [];
    if (!(Math.abs(longitude - before) > 180)) {
      return [[longitude, latitude]];
    }
    const edge = 180 * Math.sign(before);
    const crossing = latitudeBefore + (latitude - latitudeBefore) * (edge - before) / (longitude + 2 * edge - before);
    return [[edge, crossing], [], [-edge, crossing], [longitude, latitude]];
  });

  const frame = {left: 44, right: 24, top: 36, bottom: 26};
  const degrees = (limit, interval) => ({
    min: -limit, max: limit, interval, z: 3,
    axisLine: {show: false}, axisTick: {show: false}, axisLabel: {formatter: '{value}°'},
    splitLine: {lineStyle: {color: 'rgba(20, 33, 61, .08)'}},
  });

  return {
    legend: {type: 'scroll', top: 0, itemWidth: 10, itemGap: 8, icon: 'circle'},
    tooltip: {formatter: ({seriesName, value}) => `${seriesName}\nlatitude ${value[1]}°, longitude ${value[0]}°`},
    geo: {...frame, map: 'world', silent: true, boundingCoords: [[-180, 90], [180, -90]], itemStyle: {areaColor: land, borderColor: land}},
    grid: frame,
    xAxis: degrees(180, 30),
    yAxis: degrees(90, 30),
    series: tracks.filter(({points}) => points.flat().length).flatMap(({satellite, ephemeris, points}) => [{
      name: satellite,
      type: 'line',
      showSymbol: false,
      lineStyle: {width: ephemeris ? 1.8 : 1, type: ephemeris ? 'solid' : 'dashed', opacity: 0.8},
      emphasis: {focus: 'series'},
      data: cut(points),
    }, {
      name: satellite,
      type: 'scatter',
      z: 5,
      symbolSize: ephemeris ? 11 : 7,
      itemStyle: {opacity: 1, borderColor: '#fff'},
      label: {show: true, position: 'top', formatter: satellite, color: galnav.colours.ink, fontSize: 11},
      data: points.slice(-1).filter(point => point.length),
    }]),
  };
});
