// A fix is [east, north, up, time]. Both axes have one scale, so that the cloud keeps its shape.
galnav.chart('scatter', (fixes, element) => {
  const furthest = Math.max(0.1, ...fixes.map(([east, north]) => Math.max(Math.abs(east), Math.abs(north))));
  const decade = 10 ** Math.floor(Math.log10(furthest));
  const reach = decade * [2, 3, 4, 6, 8, 10].find(factor => factor * decade >= furthest);
  const side = Math.min(element.clientWidth, element.clientHeight) - 70;
  const scale = {min: -reach, max: reach, interval: reach / 2, axisLine: {onZero: false}, axisLabel: {formatter: metres => +metres.toPrecision(3)}};
  return {
    grid: {left: 'center', top: 14, width: side, height: side},
    xAxis: galnav.axis('east, m', scale),
    yAxis: galnav.axis('north, m', {...scale, nameGap: 44}),
    tooltip: {formatter: ({value: [east, north, up, time]}) => `${galnav.time(time)}\neast ${east} m, north ${north} m, up ${up} m`},
    series: [{type: 'scatter', symbolSize: 5, progressive: 0, itemStyle: {opacity: 0.6}, data: fixes}],
  };
});
