
// A tree that grows to the right, with a row for each leaf. A node is {edge, label, marked, children}.
function tree(root) {
  const nodes = [];
  const links = [];
  let rows = 0;
  function place(node, depth) {
    const below = node.children.map(child => place(child, depth + 1));
    const at = [depth, below.length ? (below[0][1] + below[below.length - 1][1]) / 2 : rows++];
    below.forEach(child => links.push({coords: [at, [depth, child[1]], child]}));
    nodes.push({...node, value: at, leaf: !below.length});
    return at;
  }
  place(root, 0);

  const depth = Math.max(1, ...nodes.map(node => node.value[0]));
  const longest = texts => Math.max(...texts.map(text => text.length));
  const leafRoom = Math.min(420, 30 + 8 * longest(nodes.filter(node => node.leaf).map(node => node.label)));
  const width = Math.min(110 * depth, document.body.clientWidth - 70 - leafRoom);
  const roomy = width / depth >= 18 + 6 * longest(nodes.filter(node => !node.leaf).map(node => node.label));
  const dotWidth = node => Math.max(18, Math.min(60, 8 + 7 * node.edge.length));
  const dot = node => ({
    value: node.value,
    symbolSize: node.edge ? [dotWidth(node), 18] : 9,
    itemStyle: {color: node.marked ? '#c2410c' : node.leaf ? '#1d4e89' : '#7b8794', opacity: 1},
    label: {formatter: () => node.edge},
  });
  // An inner node's label sits above the line that comes in from the left, where no other line runs.
  // Without room for that, it is left to the tooltip.
  const caption = node => ({
    value: node.value,
    label: node.leaf
      ? {formatter: () => node.label, position: [dotWidth(node) / 2 + 6, 0], verticalAlign: 'middle',
        fontSize: 13, color: '#1f2933'}
      : {formatter: () => node.label, position: [-dotWidth(node) / 2 - 3, -6], align: 'right', verticalAlign: 'bottom',
        fontSize: 11, color: '#52606d', show: roomy},
  });
  return {
    tooltip: {formatter: ({dataIndex}) => nodes[dataIndex].label},
    grid: {left: 50, width: Math.max(width, 20 * depth), top: 16, bottom: 16},
    xAxis: {show: false, min: 0, max: depth},
    yAxis: {show: false, min: -0.5, max: rows - 0.5, inverse: true},
    series: [
      {type: 'lines', coordinateSystem: 'cartesian2d', polyline: true, data: links, silent: true, z: 1, progressive: 0,
        lineStyle: {color: '#9aa5b1', width: 1.5, opacity: 1}},
      {type: 'scatter', data: nodes.map(dot), symbol: 'roundRect', progressive: 0,
        label: {show: true, color: '#fff', fontSize: 12, width: 56, overflow: 'truncate'}},
      {type: 'scatter', data: nodes.map(caption), symbolSize: 0.01, silent: true, progressive: 0,
        itemStyle: {opacity: 1}, label: {show: true}},
    ],
  };
}
