// The map's geometry, in pixels.

const LABEL = { pixels: 11, height: 12, longest: 22, clearance: 4, linksAvoided: 400, bottleneckWeight: 20 };

// How far a layout without coordinates may be stretched in one direction to fill its frame.
const MOST_STRETCH = 1.5;

/** A function from a node to its [x, y] in a frame. The plan's positions start at 0. */
function fitNodes(plan, width, height, padding) {
  const scales = [['x', width], ['y', height]].map(([axis, room]) => {
    const extent = plan.nodes.reduce((most, node) => Math.max(most, node[axis]), 1e-9);
    return { extent, scale: (room - 2 * padding) / extent };
  });
  const most = Math.min(...scales.map(axis => axis.scale)) * (plan.geographic ? 1 : MOST_STRETCH);
  const [x, y] = scales.map(axis => value => (value - axis.extent / 2) * Math.min(axis.scale, most));
  return node => [width / 2 + x(node.x), height / 2 + y(node.y)];
}

/** A link keeps to the right of its fibre pair's centre line, with half an arrowhead on its outer side. Parallel pairs bow apart. */
function linkShape([x0, y0], [x1, y1], bow, thickness, unit) {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
  const side = thickness / 2 + 0.5 * unit;
  const swing = bow * 22 * unit;
  const at = (along, right) => `${(x0 + dx * along - dy * right).toFixed(1)} ${(y0 + dy * along + dx * right).toFixed(1)}`;
  const head = Math.min(6 * unit, length / 5);

  // Past the middle, where the curve has come back a little, the arrowheads of the two directions do not meet.
  const [along, right] = [0.6 * length, 0.96 * swing + side];
  return {
    line: `M${at(0, side)}Q${at(length / 2, 2 * swing + side)} ${at(length, side)}`,
    arrow: `M${at(along + 1.4 * head, right)}L${at(along - head, right)}L${at(along - head, right + thickness / 2 + head)}Z`,
  };
}

/** A function that tells how much of the given links a box would hide. A bottleneck weighs most. */
function hiddenShare(links, place) {
  const marks = links.flatMap(link => [0.1, 0.3, 0.5, 0.7, 0.9].map(share => {
    const [[x0, y0], [x1, y1]] = [place(link.source), place(link.target)];
    return { x: x0 + share * (x1 - x0), y: y0 + share * (y1 - y0), weight: link.bottleneck ? LABEL.bottleneckWeight : 1 };
  }));
  return ([left, top, right, bottom]) => marks.reduce(
    (sum, { x, y, weight }) => sum + (x > left && x < right && y > top - LABEL.clearance && y < bottom + LABEL.clearance ? weight : 0), 0);
}

/** Puts each name on the free side of its node that hides least. A name that finds none is marked crowded, and appears on zooming in. */
function placeLabels(plan, place, radius, frame) {
  const links = busiestFirst(plan.links);
  const hidden = hiddenShare(links.slice(0, LABEL.linksAvoided), place);

  // Regenerator sites, and then the ends of the busiest links, get the first choice of room.
  const sites = plan.nodes.filter(node => node.regenerators > 0).sort((a, b) => b.regenerators - a.regenerators);
  const nodes = [...new Set([...sites, ...links.flatMap(link => [link.source, link.target]), ...plan.nodes])];
  const context = Object.assign(html('canvas').getContext('2d'), { font: canvasFont(LABEL.pixels) });
  const inFrame = ([left, top, right, bottom]) => left >= 0 && top >= 0 && right <= frame.width && bottom <= frame.height;
  const boxOf = ([x, y]) => [x - radius, y - radius, x + radius, y + radius];
  const taken = nodes.map(place).map(boxOf).filter(inFrame);
  const isFree = box => inFrame(box) && taken.every(other => box[0] >= other[2] || box[2] <= other[0] || box[1] >= other[3] || box[3] <= other[1]);
  return new Map(nodes.map(node => {
    const name = node.name.length > LABEL.longest ? `${node.name.slice(0, LABEL.longest - 1)}…` : node.name;
    const text = node.regenerators > 0 ? `${name} ×${node.regenerators}` : name;
    const [[x, y], width, gap] = [place(node), context.measureText(text).width, radius + (node.regenerators > 0 ? 6 : 2)];
    const [above, level, below] = [y - gap - LABEL.height, y - LABEL.height / 2, y + gap];
    const visible = inFrame(boxOf([x, y]));
    const [before, centered, after] = [x - gap - width, visible ? clamp(x - width / 2, 0, frame.width - width) : x - width / 2, x + gap];
    const corners = [[centered, above], [centered, below], [after, level], [before, level], [x, above], [x, below], [x - width, above], [x - width, below]];
    const boxes = corners.map(([left, top]) => [left, top, left + width, top + LABEL.height]);
    const free = visible ? boxes.filter(isFree).sort((a, b) => hidden(a) - hidden(b))[0] : undefined;
    if (free) {
      taken.push(free);
    }
    const [left, , , bottom] = free ?? boxes[0];
    return [node, { text, x: left, y: bottom - 2, crowded: !free }];
  }));
}
