galnav.chart('rates', ({quantity, curves, theory}) => {
  const grey = '#6b7488';
  const colour = name => galnav.decoders[name.split(',')[0]] ?? grey;
  const value = ({errors, trials, high}) => errors ? errors / trials : high;
  const all = curves.flatMap(curve => curve.samples);
  const floor = 10 ** Math.floor(Math.log10(Math.min(...all.map(({rate}) => value(rate))) / 2));

  const describe = ({seriesName, data: {sample: {db, rate}}}) =>
    `${seriesName} at ${db} dB\n${rate.errors} of ${rate.trials}\n${rate.low.toExponential(2)} to ${rate.high.toExponential(2)}`;
  const items = samples => samples.map(sample => ({value: [sample.db, value(sample.rate)], sample}));

  const errorBar = name => (params, api) => {
    const [x, low] = api.coord([api.value(0), Math.max(floor, api.value(1))]);
    const high = api.coord([api.value(0), api.value(2)])[1];
    const points = [[x - 4, low], [x + 4, low], [x, low], [x, high], [x - 4, high], [x + 4, high]];
    return {type: 'polyline', shape: {points}, style: {stroke: colour(name), fill: null}};
  };

  const measured = ({name, samples}) => {
    const seen = samples.filter(({rate}) => rate.errors);
    const shared = {name, color: colour(name), tooltip: {formatter: describe}};
    return [
      {...shared, type: 'line', symbol: 'circle', symbolSize: 7, lineStyle: {width: name in galnav.decoders ? 2 : 0}, data: items(seen)},
      {...shared, type: 'custom', silent: true, encode: {x: 0, y: [1, 2]}, renderItem: errorBar(name),
        data: seen.map(({db, rate}) => [db, rate.low, rate.high])},
      // Limits often coincide, so each decoder's arrow stands a little aside.
      {...shared, type: 'scatter', symbol: 'arrow', symbolRotate: 180, symbolSize: [9, 14],
        symbolOffset: [name in galnav.decoders ? 7 * Object.keys(galnav.decoders).indexOf(name) - 10 : 0, 7],
        data: items(samples.filter(({rate}) => !rate.errors))},
    ];
  };

  const formula = ({name, points}) => ({
    name,
    type: 'line',
    silent: true,
    symbol: 'none',
    color: name.startsWith('uncoded') ? galnav.colours.ink : colour(name),
    lineStyle: {width: 1.2, type: name.includes('bound') ? 'dashed' : 'solid'},
    data: points.filter(([, rate]) => rate > floor / 100 && rate < 1),
  });

  return {
    legend: {top: 0, data: [...curves.map(({name}) => name), ...theory.map(({name}) => ({name, itemStyle: {opacity: 0}}))]},
    grid: {left: 64, right: 30, top: 40, bottom: 44},
    xAxis: galnav.axis('Eb/N0, dB', {splitNumber: 10, min: ({min}) => Math.floor(min), max: ({max}) => Math.ceil(max), axisLine: {onZero: false}}),
    yAxis: galnav.axis(quantity, {
      type: 'log', min: floor, max: 1, nameGap: 46, splitNumber: 10, axisLine: {onZero: false},
      axisLabel: {formatter: rate => rate < 1 ? rate.toExponential(0) : '1'},
    }),
    series: [...curves.flatMap(measured), ...theory.map(formula)],
  };
});
