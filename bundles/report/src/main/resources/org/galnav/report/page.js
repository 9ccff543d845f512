'use strict';

/** What the charts share. */
const galnav = {
  colours: {good: '#2a9d8f', warn: '#f4a71d', bad: '#d62839', none: '#dde1ea', ink: '#14213d', main: '#2f6fd0'},
  palette: ['#2f6fd0', '#e76f2e', '#2a9d8f', '#9b51c9', '#d62839', '#b58a00', '#1798c1', '#d1478c', '#5c8a1e'],
  decoders: {hard: '#e76f2e', soft3: '#2a9d8f', soft: '#2f6fd0', list: '#9b51c9'},

  /** An axis with its name along it. */
  axis: (name, more) => ({name, nameLocation: 'middle', nameGap: 28, ...more}),

  /** A time from Chart.millis as text. */
  time: millis => new Date(millis).toISOString().slice(0, 19),

  /** By name, the functions that turn a chart's data and element into an ECharts option. The live page uses them too. */
  options: {},

  /** Defines the charts of one name, and draws those that hold their data. */
  chart(name, option) {
    galnav.options[name] = option;
    for (const data of document.querySelectorAll(`[data-chart="${name}"] > script`)) {
      galnav.draw(data.parentElement, option(JSON.parse(data.textContent), data.parentElement));
    }
  },

  /** Draws an option in place of what an element showed. */
  draw(element, own) {
    let chart = echarts.getInstanceByDom(element);
    if (!chart) {
      chart = echarts.init(element);
      new ResizeObserver(() => chart.resize()).observe(element);
    }
    chart.setOption({
      animation: false,
      useUTC: true,
      color: galnav.palette,
      textStyle: {fontFamily: getComputedStyle(element).fontFamily},
      ...own,
      // Labels come from users' files, so a tooltip is painted and never parsed as HTML.
      tooltip: {confine: true, ...own.tooltip, renderMode: 'richText'},
    }, {notMerge: true});
    element.dataset.drawn = own.series.reduce((sum, series) => sum + (series.data?.length ?? 0), 0);
  },
};
