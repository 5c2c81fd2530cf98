const BENCH_GRID = {left: 60, right: 20, top: 50, bottom: 55};
const NAME_SIZE = 14;

function encodingChart({codecs}, size) {
  return sizeAgainstSpeed(codecs, 'encodeMBps', 'Encoding', size);
}

function decodingChart({codecs}, size) {
  return sizeAgainstSpeed(codecs, 'decodeMBps', 'Decoding', size);
}

// Speeds are plotted as their logarithms, because the library's own log axis can end only at a power of ten.
function sizeAgainstSpeed(codecs, speed, direction, size) {
  const entropy = codecs[0].entropy;
  const entropyName = `order-0 entropy, ${entropy.toFixed(3)}`;
  const points = codecs.map(({codec, peer, bitsPerByte, [speed]: rate}) =>
      ({name: codec, peer, rate, value: [Math.log10(Math.max(rate, 0.001)), bitsPerByte]}));
  const [left, right] = span(points.map(point => point.value[0]), 0.1, 1.05);
  const [low, top] = span(points.map(point => point.value[1]).concat(entropy), 0.07, 0.5);
  const bottom = Math.max(low, 0);

  const width = size.width - BENCH_GRID.left - BENCH_GRID.right;
  const height = size.height - BENCH_GRID.top - BENCH_GRID.bottom;
  const down = bits => height * (top - bits) / (top - bottom);
  const entropyWidth = textWidth(entropyName, NAME_SIZE);
  const offsets = placeLabels(
      points.map(({name, value}) => ({
        x: width * (value[0] - left) / (right - left), y: down(value[1]),
        w: textWidth(name, NAME_SIZE), h: NAME_SIZE,
      })),
      [{x: width / 2, y: down(entropy), w: width, h: 0},
        {x: 5 + entropyWidth / 2, y: down(entropy) - 12, w: entropyWidth, h: NAME_SIZE}],
      {width, height});

  const series = (name, peer, color, symbol, symbolSize) => {
    const own = points.filter(point => point.peer === peer);
    return {
      name, type: 'scatter', color, symbol, symbolSize, data: own,
      itemStyle: {opacity: 1, borderColor: '#fff', borderWidth: 1},
      label: {show: true, formatter: '{b}', position: 'inside', color, fontSize: NAME_SIZE},
      labelLayout: ({dataIndex}) => offsets[points.indexOf(own[dataIndex])],
      labelLine: {show: true, length2: 0, lineStyle: {color, opacity: 0.6}},
    };
  };
  const ours = series('Entropio', false, '#1f6fb2', 'circle', 11);
  ours.markLine = {
    silent: true, symbol: 'none', precision: 6, lineStyle: {color: '#616e7c'}, data: [{yAxis: entropy}], z: 1,
    label: {position: 'insideStartTop', formatter: entropyName, color: '#52606d', fontSize: NAME_SIZE},
  };
  const axis = (name, min, max, formatter) => ({
    type: 'value', name, min, max, nameLocation: 'middle', nameGap: 34, nameTextStyle: {fontSize: 14},
    axisLine: {onZero: false}, axisTick: {show: false}, splitLine: {lineStyle: {color: '#eceff3'}},
    axisLabel: {showMinLabel: false, showMaxLabel: false, fontSize: 13, formatter},
  });
  return {
    title: {text: `Size against ${direction.toLowerCase()} speed`, textStyle: {fontSize: 16}, top: 10},
    legend: {right: BENCH_GRID.right, top: 10, itemWidth: 14, textStyle: {fontSize: 14}},
    grid: BENCH_GRID,
    tooltip: {
      formatter: ({data}) => `${data.name}\n${data.value[1].toFixed(3)} bits per byte\n${data.rate.toFixed(1)} MB/s`,
    },
    xAxis: {
      ...axis(`${direction} speed in MB/s, on a log scale (right is faster)`, left, right,
          power => (10 ** power).toLocaleString('en')),
      minInterval: 1, maxInterval: 1,
    },
    yAxis: {...axis('Bits per byte (lower is smaller)', bottom, top), nameGap: 42},
    series: [ours, ...(points.some(point => point.peer) ? [series('Peers', true, '#c2570c', 'diamond', 15)] : [])],
  };
}

// The range of the values with a margin at each end, and at least so much on each side of its middle.
function span(values, margin, least) {
  const low = Math.min(...values);
  const high = Math.max(...values);
  const half = Math.max((high - low) * (0.5 + margin), least);
  return [(low + high) / 2 - half, (low + high) / 2 + half];
}
