'use strict';

// A chart's option may depend on its size, so it is made again when the width changes.
function draw(id, makeOption, data) {
  const element = document.getElementById(id);
  const chart = echarts.init(element, null, {renderer: 'svg'});
  let width;
  const render = () => {
    if (width === element.clientWidth) {
      return;
    }
    width = element.clientWidth;
    const option = makeOption(data, {width, height: element.clientHeight});
    // By default a tooltip is HTML, in which a file name or a symbol would be markup.
    if (option.tooltip) {
      option.tooltip.renderMode = 'richText';
    }
    chart.clear();
    chart.resize();
    chart.setOption({animation: false, textStyle: {fontFamily: 'sans-serif'}, ...option});
  };
  render();
  window.addEventListener('resize', render);
}
