const ANALYSIS_GRID = {left: 70, right: 130, top: 50, bottom: 55};

function analysisTitle(text) {
  return {text, textStyle: {fontSize: 14}, top: 10};
}

function histogramChart({counts, names, length}) {
  const label = value => names[value].startsWith('0x') ? `${value}` : `${value}  ${names[value]}`;
  const named = [...counts].sort((a, b) => b - a)[4];
  // A taller bar nearby would run through the name.
  const standsOut = value => counts[value] === Math.max(...counts.slice(Math.max(0, value - 5), value + 6));
  return {
    title: analysisTitle('How often each byte occurs'),
    grid: ANALYSIS_GRID,
    tooltip: {
      trigger: 'axis',
      formatter: ([bar]) => `${label(bar.dataIndex)}\n${counts[bar.dataIndex].toLocaleString('en')} times`,
    },
    xAxis: {
      type: 'category', data: counts.map((count, value) => value), axisLabel: {interval: 15},
      axisTick: {alignWithLabel: true}, name: 'Byte value', nameLocation: 'middle', nameGap: 30,
    },
    yAxis: {type: 'value', axisLabel: {formatter: '{value}%'}},
    series: [{
      type: 'bar', color: '#1f6fb2', barCategoryGap: '15%', labelLayout: {hideOverlap: true},
      data: counts.map((count, value) => ({
        value: 100 * count / length,
        label: {show: count > 0 && count >= named && standsOut(value), position: 'top', formatter: () => names[value]},
      })),
    }],
  };
}

function profileChart({windows, windowSize, windowLabel, length, entropy}) {
  // A step for each window, and one more point to draw the last step to the end.
  const steps = windows.map((bits, i) => [i * windowSize, bits]).concat([[length, windows[windows.length - 1]]]);
  return {
    title: analysisTitle(`Order-0 entropy along the file, in windows of ${windowLabel}`),
    grid: ANALYSIS_GRID,
    tooltip: {
      trigger: 'axis',
      formatter: ([{value}]) => `From byte ${value[0].toLocaleString('en')}\n${value[1].toFixed(3)} bits per byte`,
    },
    xAxis: {
      type: 'value', max: length, minInterval: 1, axisLabel: {showMaxLabel: false},
      name: 'Offset in bytes', nameLocation: 'middle', nameGap: 30,
    },
    yAxis: {type: 'value', min: 0, max: 8, name: 'Bits per byte', nameLocation: 'middle', nameGap: 35},
    series: [{
      type: 'line', step: 'end', data: steps, showSymbol: false, color: '#1f6fb2', areaStyle: {opacity: 0.12},
      markLine: {
        silent: true, symbol: 'none', precision: 6, lineStyle: {color: '#c2570c'}, data: [{yAxis: entropy}],
        label: {formatter: `whole file: ${entropy.toFixed(3)}`, color: '#c2570c'},
      },
    }],
  };
}

