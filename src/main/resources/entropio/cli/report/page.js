'use strict';

function draw(id, option) {
  // By default a tooltip is HTML, in which a file name or a symbol would be markup.
  if (option.tooltip) {
    option.tooltip.renderMode = 'richText';
  }
  const chart = echarts.init(document.getElementById(id), null, {renderer: 'svg'});
  chart.setOption({animation: false, textStyle: {fontFamily: 'sans-serif'}, ...option});
  window.addEventListener('resize', () => chart.resize());
}

