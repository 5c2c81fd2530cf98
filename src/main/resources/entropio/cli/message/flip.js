
// The digits that were sent above those that were received, each cut into codewords. A box is {digits, label, damaged}.
function flip({position, perRow, rowHeight, sent, received}, {width}) {
  const left = 70;
  const boxHeight = 24;
  const length = sent.reduce((sum, box) => sum + box.digits.length, 0);
  const cell = Math.min(26, (width - left) / Math.min(perRow, length));
  const x = at => left + cell * (at % perRow);
  const graphic = [];
  const text = (at, y, words, style) => graphic.push({type: 'text', z: 2, silent: true,
    style: {x: at, y, text: words, fontSize: 13, fill: '#1f2933', align: 'center', verticalAlign: 'middle', ...style}});
  const rectangle = (at, y, span, fill) => graphic.push({type: 'rect', silent: true,
    shape: {x: at, y, width: span, height: boxHeight, r: 3}, style: {fill}});

  function strip(name, boxes, top, labelOffset) {
    const y = at => top + rowHeight * Math.floor(at / perRow);
    for (let at = 0; at < length; at += perRow) {
      text(0, y(at) + boxHeight / 2, name, {align: 'left', fill: '#52606d'});
    }
    let at = 0;
    for (const box of boxes) {
      const end = at + box.digits.length;
      const start = at;
      // A codeword that runs past the end of a row goes on in the next.
      while (at < end) {
        const run = Math.min(end - at, perRow - at % perRow);
        rectangle(x(at) + 1, y(at), cell * run - 2, box.damaged ? '#fde0cf' : '#d3e1f2');
        text(x(at) + cell * run / 2, y(at) + boxHeight / 2 + labelOffset, box.label,
          {width: Math.max(12, cell * run), overflow: box.label.length > 1 ? 'truncate' : 'none', ellipsis: '\u2026', fill: box.damaged ? '#c2410c' : '#1d4e89'});
        for (const stop = at + run; at < stop; at++) {
          if (at === position) {
            rectangle(x(at) + 1, y(at), cell - 2, '#c2410c');
          }
          text(x(at) + cell / 2, y(at) + boxHeight / 2, box.digits[at - start], at === position ? {fill: '#fff'} : {});
        }
      }
    }
  }
  strip('Sent', sent, 26, -22);
  strip('Received', received, 26 + boxHeight + 6, 24);
  return {graphic};
}
