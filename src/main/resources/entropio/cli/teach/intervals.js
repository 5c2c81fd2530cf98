
const DARK = '#1d4e89';
const LIGHT = '#d3e1f2';

// Every row spans the same width. A funnel joins its chosen share to the row below.
function nested({shares, rows}) {
  const barHeight = 26;
  function renderItem({dataIndex}, api) {
    const row = rows[dataIndex];
    const x = value => api.coord([value, 0])[0];
    const top = api.coord([0, dataIndex])[1];
    const nextTop = api.coord([0, dataIndex + 1])[1];
    const text = (at, y, words, style) => ({type: 'text', z2: 2, style: {x: at, y, text: words, fontSize: 13, ...style}});
    const box = (low, high, fill) => ({
      type: 'rect',
      shape: {x: x(low), y: top, width: Math.max(1, x(high) - x(low)), height: barHeight},
      style: {fill, stroke: '#fff', lineWidth: x(high) - x(low) > 4 ? 1 : 0},
    });
    const name = (low, high, words, fill) =>
      text(x((low + high) / 2), top + barHeight / 2, words, {fill, align: 'center', verticalAlign: 'middle'});
    const children = [
      text(x(0), top - 4, row.low, {fill: '#1f2933', verticalAlign: 'bottom'}),
      text(x(1), top - 4, row.high, {fill: '#1f2933', verticalAlign: 'bottom', align: 'right'}),
    ];
    if (row.chosen < 0) {
      children.push(box(0, 1, DARK), name(0, 1, 'any number here decodes to the symbols above', '#fff'));
      return {type: 'group', children};
    }
    const chosen = shares[row.chosen];
    children.unshift({
      type: 'polygon',
      shape: {points: [[x(chosen.low), top + barHeight], [x(chosen.high), top + barHeight], [x(1), nextTop], [x(0), nextTop]]},
      style: {fill: '#e9eff7'},
    });
    for (const share of shares) {
      children.push(box(share.low, share.high, share === chosen ? DARK : LIGHT));
      if (x(share.high) - x(share.low) > 8 * share.label.length + 2) {
        children.push(name(share.low, share.high, share.label, share === chosen ? '#fff' : '#1f2933'));
      }
    }
    children.push(text(x(0) - 10, top + barHeight / 2, chosen.label,
      {fill: DARK, fontWeight: 'bold', align: 'right', verticalAlign: 'middle', width: 56, overflow: 'truncate'}));
    return {type: 'group', children};
  }
  return {
    grid: {left: 70, right: 10, top: 28, bottom: 0},
    xAxis: {show: false, min: 0, max: 1},
    yAxis: {show: false, min: 0, max: rows.length - 1 / 3, inverse: true},
    series: [{type: 'custom', renderItem, silent: true, data: rows.map((row, index) => [0, index])}],
  };
}

// A bar for each interval that the coder holds, against the quarters that the rules test.
function held(bars) {
  return {
    grid: {left: 150, right: 20, top: 30, bottom: 10},
    xAxis: {position: 'top', min: 0, max: 1, interval: 0.25, splitLine: {lineStyle: {color: '#9aa5b1'}},
      axisLabel: {fontSize: 13, color: '#1f2933', formatter: value => ['0', '1/4', '1/2', '3/4', '1'][value * 4]}},
    yAxis: {type: 'category', inverse: true, data: bars.map(bar => bar.label), axisTick: {show: false},
      axisLabel: {interval: 0, fontSize: 13, color: '#1f2933', width: 140, overflow: 'truncate'}},
    series: [
      {type: 'bar', stack: 'interval', silent: true, itemStyle: {color: 'transparent'}, data: bars.map(bar => bar.low)},
      {type: 'bar', stack: 'interval', silent: true, barMinHeight: 1,
        data: bars.map(bar => ({value: bar.high - bar.low, itemStyle: {color: bar.zoom ? '#8fb3de' : DARK}}))},
    ],
  };
}
