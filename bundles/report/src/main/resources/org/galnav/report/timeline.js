galnav.chart('timeline', ({timed, rows}) => {
  const {good, warn, bad, none, ink, main} = galnav.colours;
  const outcomes = [['valid', good], ['rescued', warn], ['combined', '#7fb2f0'], ['failed', bad], ['missing', none]];
  const marks = [['lock', 'triangle', ink], ['loss', 'rect', ink], ['flip', 'diamond', '#9b51c9'], ['slip', 'circle', main]];
  const place = millis => timed ? millis : millis / 1000;
  const when = at => timed ? galnav.time(at) : `${at} s`;

  // A bar is [start, end, row, share of the outcomes before it, its own share, its pages].
  const bars = outcome => rows.flatMap((row, y) => row.runs.flatMap(([from, to, ...counts]) => {
    const share = end => counts.slice(0, end).reduce((a, b) => a + b, 0) / counts.reduce((a, b) => a + b);
    const [start, end] = [from, to].map(slot => place(row.origin + slot * row.slot));
    return counts[outcome] ? [[start, end, y, share(outcome), share(outcome + 1) - share(outcome), counts[outcome]]] : [];
  }));

  const drawBar = colour => (params, api) => {
    const [left, middle] = api.coord([api.value(0), api.value(2)]);
    const full = 0.7 * api.size([0, 1])[1];
    const height = Math.max(2, full * api.value(4));
    const x = Math.floor(left);
    const width = Math.max(1, Math.floor(api.coord([api.value(1), 0])[0]) - x);
    const y = Math.max(middle - full / 2, middle + full / 2 - full * api.value(3) - height);
    return {type: 'rect', shape: {x, y, width, height}, style: {fill: colour}};
  };

  const pages = outcomes.map(([name, colour], outcome) => ({
    name,
    type: 'custom',
    color: colour,
    // A lone failure must stay visible where many pages share a pixel.
    z: name === 'missing' ? 1 : 2 + outcome,
    clip: true,
    progressive: 0,
    encode: {x: [0, 1], y: 2},
    data: bars(outcome),
    renderItem: drawBar(colour),
    tooltip: {formatter: ({value: v}) => `${rows[v[2]].label}: ${v[5]} ${name}\n${when(v[0])} to ${when(v[1])}`},
  }));

  const events = marks.map(([name, symbol, colour]) => ({
    name,
    type: 'scatter',
    symbol,
    symbolSize: name === 'flip' ? 15 : 11,
    z: 9,
    itemStyle: {color: colour, opacity: 1, borderColor: '#fff', borderWidth: 1},
    data: rows.flatMap((row, y) => row.events.filter(event => event.kind === name)
        .map(event => ({value: [place(row.origin + event.after), y], event}))),
    tooltip: {formatter: ({data: {event}}) => `${name}${event.shift ? ` by ${event.shift}` : ''} at symbol ${event.index}`},
  })).filter(series => series.data.length);

  return {
    legend: {top: 0, right: 0},
    grid: {left: 24, right: 24, top: 30, bottom: 52, containLabel: true},
    xAxis: galnav.axis(timed ? 'GST' : 'seconds since the first page',
        {type: timed ? 'time' : 'value', min: 'dataMin', max: 'dataMax', splitLine: {show: false},
          axisLabel: timed ? {formatter: {day: '{MMM} {d}'}, hideOverlap: true} : {}}),
    yAxis: {
      type: 'category',
      inverse: true,
      data: rows.map(row => row.label),
      axisLine: {show: false},
      axisTick: {show: false},
      axisLabel: {interval: 0, margin: 12, width: 220, overflow: 'truncate'},
    },
    dataZoom: [{filterMode: 'weakFilter', height: 16, bottom: 8, showDataShadow: false, showDetail: false, brushSelect: false}],
    series: [...pages, ...events],
  };
});
