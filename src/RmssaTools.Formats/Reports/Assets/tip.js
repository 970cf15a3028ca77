// The card beside the pointer.

const TIP_MARGIN = 16;
const SKETCH = { width: 260, height: 150, padding: 6 };

const marginText = ({ marginDb }) => marginDb === null ? '' : `, margin ${formatMargin(marginDb)} dB`;

function describe(item) {
  const slots = `slots ${item.first}–${item.last}`;
  switch (item.kind) {
    case 'lightpath':
      return [
        `Request ${item.request}: ${formatNumber(item.gbps)} Gb/s${item.backup ? ', backup' : ''}${item.reverse ? ', reverse' : ''}`,
        routeText(item) + (item.regenerated ? ` (segment ${item.segment} of a regenerated route)` : ''),
        `${item.modulation.name}, ${formatNumber(item.km)} km, ${item.latencyMs.toFixed(2)} ms${marginText(item)}`,
        `Group ${item.group}, ${slots}, ${formatNumber(item.widthGHz)} GHz at ${formatNumber(item.centerTHz)} THz`,
      ];
    case 'link':
      return [
        `${item.name}${item.bottleneck ? ' (bottleneck)' : ''}`,
        `Link ${item.id}${item.label ? ` (${item.label})` : ''}, ${formatNumber(item.km)} km, lightpaths: ${formatNumber(item.lightpaths.length)}`,
        `${formatNumber(item.usedSlots + item.existingSlots)} slots in use, ${item.percent.toFixed(1)}%`,
      ];
    case 'existing':
      return ['Existing spectrum', `${item.group === null ? 'Every group' : `Group ${item.group}`}, ${slots}`];
    case 'blocked':
      return [`Request ${item.request}: ${formatNumber(item.gbps)} Gb/s, blocked`, joinNodes([item.source, item.target]), reasonText(item)];
    default:
      return item.lines;
  }
}

/** A small map of the item, for when the real one has scrolled out of sight. */
function sketch(plan, item) {
  const canvas = html('canvas');
  const context = prepareCanvas(canvas, SKETCH.width, SKETCH.height);
  const place = fitNodes(plan, SKETCH.width, SKETCH.height, SKETCH.padding);
  setSize(canvas, SKETCH.width, SKETCH.height);
  const layers = [[plan.links, '#6b7886', 1], [item.former ?? [], '#fff', 1.5], [linksOf(item), HIGHLIGHT, 2.5], [item.cut ?? [], CUT, 3.5]];
  for (const [links, color, width] of layers) {
    context.beginPath();
    for (const link of links) {
      context.moveTo(...place(link.source));
      context.lineTo(...place(link.target));
    }
    Object.assign(context, { strokeStyle: color, lineWidth: width }).stroke();
  }
  context.fillStyle = HIGHLIGHT;
  for (const [x, y] of [item.source, item.target].filter(Boolean).map(place)) {
    context.fillRect(x - 3.5, y - 3.5, 7, 7);
  }
  return canvas;
}

function showTips(plan, attention) {
  const tip = byId('tip');
  attention.addEventListener('change', () => {
    const item = attention.pointed;
    tip.hidden = !item;
    if (item) {
      const map = byId('map').getBoundingClientRect();
      const mapHidden = map.top + map.height / 4 < 0;
      tip.replaceChildren(...describe(item).map(line => html('p', {}, line)), mapHidden && (item.source || item.cut) ? sketch(plan, item) : '');
    }
  });
  attention.addEventListener('move', () => {
    const [x, y] = attention.position;
    const fitsBelow = y + TIP_MARGIN + tip.offsetHeight < innerHeight;
    tip.style.left = `${Math.max(0, Math.min(x + TIP_MARGIN, innerWidth - tip.offsetWidth - TIP_MARGIN))}px`;
    tip.style.top = `${Math.max(0, fitsBelow ? y + TIP_MARGIN : y - TIP_MARGIN - tip.offsetHeight)}px`;
  });
}
