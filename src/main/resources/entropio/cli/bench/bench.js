function encodingChart({codecs}) {
  return sizeAgainstSpeed(codecs, 'encodeMBps', 'Encoding');
}

function decodingChart({codecs}) {
  return sizeAgainstSpeed(codecs, 'decodeMBps', 'Decoding');
}

function sizeAgainstSpeed(codecs, speed, direction) {
  const entropy = codecs[0].entropy;
  const points = codecs.map(({codec, peer, bitsPerByte, [speed]: rate}) =>
      ({name: codec, peer, value: [Math.max(rate, 0.001), bitsPerByte]}));
  const decades = points.map(point => Math.log10(point.value[0]));
  const sizes = points.map(point => point.value[1]).concat(entropy);
  const area = {
    left: Math.floor(Math.min(...decades) - 0.05), right: Math.ceil(Math.max(...decades) + 0.05),
    bottom: Math.max(0, Math.floor(2 * Math.min(...sizes) - 0.3) / 2), top: Math.ceil(2 * Math.max(...sizes) + 0.3) / 2,
  };
  const offsets = placeLabels(points, area, entropy);
  const series = (name, peer, color, symbol, symbolSize) => {
    const own = points.filter(point => point.peer === peer);
    return {
      name, type: 'scatter', color, symbol, symbolSize, data: own, itemStyle: {opacity: 1},
      label: {show: true, formatter: '{b}', position: 'inside', color, fontSize: 12},
      labelLayout: ({dataIndex}) => offsets.get(own[dataIndex]),
      labelLine: {show: true, length2: 0, lineStyle: {color, opacity: 0.5}},
    };
  };
  const ours = series('Entropio', false, '#1f6fb2', 'circle', 10);
  ours.markLine = {
    silent: true, symbol: 'none', precision: 6, lineStyle: {color: '#616e7c'}, data: [{yAxis: entropy}],
    label: {position: 'insideStartTop', formatter: `order-0 entropy, ${entropy.toFixed(3)}`, color: '#616e7c'},
  };
  return {
    title: {text: `Size against ${direction.toLowerCase()} speed`, textStyle: {fontSize: 15}, top: 10},
    legend: {right: 30, top: 10, itemWidth: 14},
    grid: {left: 60, right: 30, top: 50, bottom: 55},
    tooltip: {formatter: ({name, value}) => `${name}\n${value[1].toFixed(3)} bits per byte\n${value[0].toFixed(1)} MB/s`},
    xAxis: {
      type: 'log', min: 10 ** area.left, max: 10 ** area.right, minorSplitLine: {show: true},
      name: `${direction} speed in MB/s (right is faster)`, nameLocation: 'middle', nameGap: 32,
    },
    yAxis: {
      type: 'value', min: area.bottom, max: area.top, axisLabel: {showMinLabel: false, showMaxLabel: false},
      axisLine: {onZero: false},
      name: 'Bits per byte (lower is smaller)', nameLocation: 'middle', nameGap: 38,
    },
    series: [ours, ...(points.some(point => point.peer) ? [series('Peers', true, '#c2570c', 'diamond', 13)] : [])],
  };
}

// The order-0 codecs crowd along the entropy line, where the chart library would hide or stack their names.
// So each name takes the nearest spot that is clear of the points, that line, and the names placed before it.
function placeLabels(points, area, entropy) {
  const width = document.querySelector('.chart').clientWidth - 90;
  const height = 455;
  const across = rate => width * (Math.log10(rate) - area.left) / (area.right - area.left);
  const down = bits => height * (area.top - bits) / (area.top - area.bottom);
  const centre = ({value}) => ({x: across(value[0]), y: down(value[1])});
  const taken = points.map(point => ({...centre(point), w: 12, h: 12}));
  taken.push({x: width / 2, y: down(entropy), w: width, h: 1}, {x: 70, y: down(entropy) - 10, w: 140, h: 16});
  const isClear = box => box.x > box.w / 2 && box.x < width - box.w / 2 && box.y > 0 && box.y < height - 8
      && taken.every(other => 2 * Math.abs(box.x - other.x) >= box.w + other.w
          || 2 * Math.abs(box.y - other.y) >= box.h + other.h);
  const offsets = new Map();
  for (const point of points) {
    const {x, y} = centre(point);
    const w = 6.6 * point.name.length + 6;
    const side = w / 2 + 8;
    const spots = [[side, 0], [-side, 0]];
    for (let rise = 16; rise < 120; rise += 8) {
      spots.push(...[0, side, -side].flatMap(dx => [[dx, -rise], [dx, rise]]));
    }
    const [dx, dy] = spots.find(([right, below]) => isClear({x: x + right, y: y + below, w, h: 15})) || spots[0];
    taken.push({x: x + dx, y: y + dy, w, h: 15});
    offsets.set(point, {dx, dy});
  }
  return offsets;
}

