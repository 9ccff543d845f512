galnav.chart('dop', epochs => {
  const worstShown = 10;
  const names = ['PDOP', 'HDOP', 'VDOP'].slice(0, Math.max(...epochs.map(epoch => epoch.dops.length)));
  return {
    legend: {top: 0, right: 0},
    tooltip: {trigger: 'axis'},
    grid: {left: 50, right: 50, top: 36, bottom: 44},
    xAxis: galnav.axis('GST', {type: 'time'}),
    yAxis: [
      galnav.axis('DOP', {min: 0, max: ({max}) => Math.min(worstShown, Math.ceil(max))}),
      galnav.axis('satellites', {min: 0, minInterval: 1, splitLine: {show: false}}),
    ],
    series: [
      ...names.map((name, index) => ({
        name,
        type: 'line',
        showSymbol: epochs.length === 1,
        lineStyle: {width: 1.5},
        data: epochs.map(epoch => [epoch.time, epoch.dops[index] ?? null]),
      })),
      {
        name: 'satellites',
        type: 'line',
        step: 'end',
        yAxisIndex: 1,
        z: 1,
        color: '#aab2c3',
        showSymbol: false,
        lineStyle: {width: 1},
        areaStyle: {opacity: 0.2},
        data: epochs.map(epoch => [epoch.time, epoch.satellites]),
      },
    ],
  };
});
