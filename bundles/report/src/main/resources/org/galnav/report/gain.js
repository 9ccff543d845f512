galnav.chart('gain', lines => ({
  legend: {top: 0},
  tooltip: {trigger: 'axis'},
  grid: {left: 64, right: 30, top: 36, bottom: 44},
  xAxis: galnav.axis('Eb/N0, dB', {scale: true, axisLine: {onZero: false}}),
  // Far below zero there is nothing to learn, and the rest would be squeezed.
  yAxis: galnav.axis('gain, dB', {nameGap: 46, min: ({min}) => Math.max(-6, Math.min(0, Math.floor(min))), axisLine: {onZero: false}}),
  series: lines.map(({name, points}) => ({name, type: 'line', symbol: 'circle', symbolSize: 7, color: galnav.decoders[name], data: points})),
}));
