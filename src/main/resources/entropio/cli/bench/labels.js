// The order-0 codecs crowd along the entropy line, where the chart library would hide or stack their names.
// Here each name moves in turn to its cheapest spot, until none can do better. A box is a centre and a size, in pixels.

function textWidth(text, fontSize) {
  const pen = document.createElement('canvas').getContext('2d');
  pen.font = `${fontSize}px sans-serif`;
  return pen.measureText(text).width;
}

// Takes each point with the size of its name, and returns each name's offset from its point.
function placeLabels(points, obstacles, area) {
  const choices = points.map(point => spotsAround(point, points, obstacles, area));
  let best = {cost: Infinity};
  // Where the names settle depends on which moves first, so each gets a turn at that.
  for (let first = 0; first < points.length; first++) {
    const placed = settle(choices, first);
    const cost = placed.reduce((sum, spot, i) => sum + costAmong(spot, i, placed), 0);
    if (cost < best.cost) {
      best = {cost, placed};
    }
  }
  return best.placed.map((spot, i) => ({dx: spot.x - points[i].x, dy: spot.y - points[i].y}));
}

function settle(choices, first) {
  const placed = [];
  for (let moved = true; moved;) {
    moved = false;
    for (let turn = 0; turn < choices.length; turn++) {
      const i = (first + turn) % choices.length;
      let least = placed[i] ? costAmong(placed[i], i, placed) : Infinity;
      for (const spot of choices[i]) {
        const cost = spot.cost < least ? costAmong(spot, i, placed) : Infinity;
        if (cost < least) {
          [least, placed[i], moved] = [cost, spot, true];
        }
      }
    }
  }
  return placed;
}

// Two names cost each other the same, so every move lowers the total, and settling ends.
function costAmong(spot, index, placed) {
  return placed.reduce((cost, other, i) => i === index ? cost : cost
      + 2000 * overlap(spot, other, 8, 4)
      + 400 * (pierces(spot.leader, other) + pierces(other.leader, spot))
      + 100 * cross(spot.leader, other.leader), spot.cost);
}

// A spot's own cost is the length of its leader line, and what it or that line runs into.
function spotsAround(point, points, obstacles, {width, height}) {
  const marks = points.filter(other => other !== point).map(({x, y}) => ({x, y, w: 11, h: 11}));
  const spots = [];
  for (const reach of [11, 18, 28, 40, 54, 70, 90, 115]) {
    for (let angle = 0; angle < 360; angle += 15) {
      const end = {x: point.x + reach * Math.cos(angle * Math.PI / 180), y: point.y + reach * Math.sin(angle * Math.PI / 180)};
      const [across, down] = [Math.sign(Math.round(end.x - point.x)), Math.sign(Math.round(end.y - point.y))];
      const box = {...point, x: end.x + across * point.w / 2, y: end.y + (across ? 0 : down * point.h / 2)};
      const leader = [point, nearestSide(box, point)];
      const outside = Math.abs(2 * box.x - width) > width - box.w - 4 || Math.abs(2 * box.y - height) > height - box.h - 4;
      const cost = reach + (across < 0) + 3 * (down !== 0) + 4000 * outside
          + 2000 * marks.filter(mark => overlap(box, mark, 6, 4)).length
          + 1000 * obstacles.filter(obstacle => overlap(box, obstacle, 4, 2)).length
          + 150 * marks.filter(mark => pierces(leader, {...mark, w: 6, h: 6})).length
          + 400 * obstacles.filter(obstacle => obstacle.h > 0 && pierces(leader, obstacle)).length;
      spots.push({...box, leader, cost});
    }
  }
  return spots.sort((a, b) => a.cost - b.cost);
}

// The library ends a leader line at the middle of the nearest side.
function nearestSide({x, y, w, h}, point) {
  const distance = end => Math.hypot(end.x - point.x, end.y - point.y);
  return [{x: x - w / 2, y}, {x: x + w / 2, y}, {x, y: y - h / 2}, {x, y: y + h / 2}]
      .sort((a, b) => distance(a) - distance(b))[0];
}

function overlap(a, b, gapX, gapY) {
  return Math.abs(a.x - b.x) < (a.w + b.w) / 2 + gapX && Math.abs(a.y - b.y) < (a.h + b.h) / 2 + gapY;
}

function pierces([from, to], box) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bounds = {x: from.x + dx / 2, y: from.y + dy / 2, w: Math.abs(dx), h: Math.abs(dy)};
  return overlap(bounds, box, 2, 2)
      && Math.abs(side(from, to, box)) < bounds.w * (box.h / 2 + 2) + bounds.h * (box.w / 2 + 2);
}

function cross([a, b], [c, d]) {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

// Positive on one side of the line, and negative on the other.
function side(from, to, point) {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}
