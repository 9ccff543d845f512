galnav.chart('distances', kilometres => {
  const satellites = Object.keys(kilometres);
  const median = values => {
    const sorted = [...values].sort((a, b) => a - b);
    return +((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2).toFixed(3);
  };
  return {
    legend: {top: 0, right: 0},
    tooltip: {trigger: 'axis'},
    grid: {left: 50, right: 24, top: 30, bottom: 26},
    xAxis: {type: 'category', data: satellites},
    yAxis: galnav.axis('km', {nameGap: 34}),
    series: [
      {name: 'median', type: 'bar', barMaxWidth: 28, data: satellites.map(name => median(kilometres[name]))},
      {name: 'largest', type: 'scatter', z: 5, data: satellites.map(name => Math.max(...kilometres[name]))},
    ],
  };
});
