'use strict';

/** The plots. The sky and the ground tracks are the reports', in the colours of each satellite's state. */
const plots = (() => {
  if (typeof galnav === 'undefined') {
    return {constellation() {}, day() {}};
  }
  const {good, warn, bad, main, none} = galnav.colours;
  const GREY = '#8a93a6';
  const SIGNALS = ['e5b', 'e5a', 'e1b'];

  function constellation(state, tracks) {
    const colours = Object.fromEntries(state.satellites.map(row => [row.satellite,
      state.alarms.some(alarm => alarm.satellite === row.satellite) ? bad : cells.heard(row) ? good : GREY]));
    const paint = option => ({...option, legend: undefined, series: option.series.map(series =>
        series.name ? {...series, color: colours[series.name], lineStyle: {...series.lineStyle, opacity: 0.6}} : series)});
    const ground = Object.entries(tracks.ground).map(([satellite, points]) => ({satellite, ephemeris: true, points}));
    galnav.draw(document.getElementById('tracks'), paint(galnav.options.tracks(ground)));
    const sky = paint(galnav.options.sky({
      mask: state.site?.mask_degrees ?? 0,
      tracks: Object.entries(tracks.sky).map(([satellite, points]) => ({satellite, healthy: true, points})),
    }));
    sky.series.filter(series => series.name).forEach(series => series.data.at(-1).label.color = series.color);
    galnav.draw(document.getElementById('sky'), {...sky, polar: {radius: '84%'}});
  }

  /** Panels on one time axis, which begins where the satellite's data does. */
  function day({from, to, samples, reception, sets}) {
    const millis = time => Date.parse(`${time}Z`);
    const first = Math.min(millis(to) - 3600e3, ...reception.map(each => millis(each.from)), ...sets.map(set => millis(set.toe)));
    const start = Math.max(millis(from), first);
    const dots = (items, time, value, more) => ({type: 'scatter', symbolSize: 5, data: items.map(item => [millis(item[time]), value(item)]), ...more});
    const health = dots([], '', null, {symbol: 'rect', symbolSize: [Math.max(2, 1100 * 120e3 / (millis(to) - start)), 11], clip: true});
    health.data = samples.flatMap(sample => SIGNALS.map(signal => ({
      value: [millis(sample.time), cells.words(signal), cells.words(sample.health[signal])],
      itemStyle: {opacity: 1, color: {ok: good, unknown: none}[sample.health[signal]] ?? bad},
    })));
    const panels = [
      ['Health', health, {type: 'category', data: SIGNALS.map(cells.words), axisLabel: {interval: 0, margin: 16}}],
      ['Elevation, °', dots(samples, 'time', sample => sample.elevation_degrees, {type: 'line', showSymbol: false}), {min: 0, max: 90, interval: 45}],
      ['C/N0, dB-Hz', dots(reception, 'from', each => each.cn0_dbhz), {scale: true, minInterval: 1}],
      ['Lost, %', dots(reception, 'from', each => Math.round(1000 * each.lost / (each.valid + each.lost)) / 10, {color: warn})],
      ['SISA, m', dots(sets, 'toe', set => set.sisa_m)],
      ['Orbit jump, m', dots(sets, 'toe', set => set.orbit_m)],
      ['Clock jump, ns', dots(sets, 'toe', set => set.clock_ns)],
    ];
    const last = panels.length - 1;
    galnav.draw(document.getElementById('day-plot'), {
      tooltip: {formatter: ({value}) => `${galnav.time(value[0])}\n${value.slice(1).join(' ')}`},
      title: panels.map(([text], i) => ({text, left: 0, top: 24 + 70 * i, textStyle: {fontSize: 12, fontWeight: 'normal'}})),
      grid: panels.map((_, i) => ({left: 140, right: 24, top: 14 + 70 * i, height: 48})),
      xAxis: panels.map((_, i) => ({
        gridIndex: i, type: 'time', min: start, max: millis(to), axisLine: {show: false}, axisTick: {show: false},
        splitLine: {show: true, lineStyle: {color: '#eef1f6'}}, axisLabel: {show: i === last, hideOverlap: true},
      })),
      yAxis: panels.map(([, , axis], i) => ({gridIndex: i, splitNumber: 1, axisLine: {show: false}, axisTick: {show: false}, ...axis})),
      series: panels.map(([, series], i) => ({color: main, ...series, xAxisIndex: i, yAxisIndex: i})),
    });
  }

  return {constellation, day};
})();
