// Paints the visible part of a SpectrumGrid, on the screen or on a sheet for the printer.

const TICK_SPACING = { slots: 42, terahertz: 58 };
const GROUP_NUMBER_WIDTH = 18;
const LEAST_TEXT_HEIGHT = 11;
const DIMMED = 0.45;

function paintSpectrum(context, grid, current) {
  const { plan, width, height, gutter } = grid;
  const [rows, hatch] = [grid.visibleRows, hatching(context)];
  context.textBaseline = 'middle';
  clipped(context, [gutter, AXIS_HEIGHT, width - gutter, height - 2 * AXIS_HEIGHT], () => {
    rows.forEach(row => paintLanes(context, grid, row, current, hatch));
    paintLimit(context, grid, plan.lowerBound < plan.maxSlot ? plan.lowerBound : -1, ALERT, [5, 3]);
    paintLimit(context, grid, plan.maxSlot ?? -1, INK, []);
  });
  clipped(context, [0, AXIS_HEIGHT, gutter, height - 2 * AXIS_HEIGHT], () => rows.forEach(row => paintName(context, grid, row, current)));
  paintAxes(context, grid);
}

function clipped(context, box, paint) {
  context.save();
  context.beginPath();
  context.rect(...box);
  context.clip();
  paint();
  context.restore();
}

function hatching(context) {
  const tile = html('canvas', { width: 5, height: 5 });
  Object.assign(tile.getContext('2d'), { strokeStyle: '#fff', lineWidth: 1.2 }).stroke(new Path2D('M-1 6L6 -1M-1 1L1 -1M4 6L6 4'));
  return context.createPattern(tile, 'repeat');
}

function paintLanes(context, grid, row, current, hatch) {
  const link = grid.links[row];

  // A hairline of background parts neighbours of one colour.
  const paint = (range, style) => {
    const [x, y, width, height] = grid.box(row, range);
    context.fillStyle = style;
    context.fillRect(x, y, width - Math.min(1, width / 4), height - 1);
  };
  paint({ group: null, first: 0, last: grid.slots - 1 }, link === current ? PALE_HIGHLIGHT : '#eef1f5');
  link.existing.forEach(range => paint(range, EXISTING));
  context.font = canvasFont(10);
  context.textAlign = 'center';
  for (const lightpath of link.lightpaths) {
    context.globalAlpha = current?.kind === 'lightpath' && current.request !== lightpath.request ? DIMMED : 1;
    paint(lightpath, lightpath.modulation.color);
    const [x, y, width, height] = grid.box(row, lightpath);
    if (lightpath.backup) {
      paint(lightpath, hatch);
    } else if (height >= LEAST_TEXT_HEIGHT && context.measureText(lightpath.request).width < width - 4) {
      context.fillStyle = lightpath.modulation.dark ? '#fff' : INK;
      context.fillText(lightpath.request, x + width / 2, y + height / 2);
    }
  }
  context.globalAlpha = 1;
  if (link.lightpaths.includes(current)) {
    const [x, y, width, height] = grid.box(row, current);
    Object.assign(context, { strokeStyle: INK, lineWidth: 1.5 }).strokeRect(x - 0.5, y - 0.5, width, height);
  }
}

/** A line along the upper edge of a slot. */
function paintLimit(context, grid, slot, color, dashes) {
  if (slot >= 0) {
    context.setLineDash(dashes);
    Object.assign(context, { strokeStyle: color, lineWidth: 1.5 }).stroke(new Path2D(`M${grid.x(slot + 1)} 0v${grid.height}`));
  }
}

function shorten(context, text, room) {
  let kept = Math.min(text.length, Math.floor(room));
  const shown = () => kept < text.length ? `${text.slice(0, kept)}…` : text;
  while (kept > 1 && context.measureText(shown()).width > room) {
    kept--;
  }
  return shown();
}

function paintName(context, grid, row, current) {
  const link = grid.links[row];
  const [top, height] = [grid.y(row), grid.linkHeight - LINK_GAP - 1];
  const numbered = grid.laneHeight >= LEAST_TEXT_HEIGHT && grid.plan.groups > 1;
  const right = grid.gutter - 8 - (numbered ? GROUP_NUMBER_WIDTH : 0);
  if (current && linksOf(current).includes(link)) {
    Object.assign(context, { fillStyle: PALE_HIGHLIGHT }).fillRect(0, top, grid.gutter - 5, height);
  }
  Object.assign(context, { font: canvasFont(9), fillStyle: MUTED, textAlign: 'right' });
  for (let group = 0; numbered && group < grid.plan.groups; group++) {
    context.fillText(group, grid.gutter - 8, grid.y(row, group + 0.5));
  }

  Object.assign(context, { font: canvasFont(NAME_PIXELS, link.bottleneck ? 700 : 400), fillStyle: link.bottleneck ? ALERT : INK });
  if (link.bottleneck) {
    context.fillRect(grid.gutter - 5, top, 3, height);
  }

  // A tall link keeps its name in sight while any of it is.
  const middle = (Math.max(top, AXIS_HEIGHT) + Math.min(top + height, grid.height - AXIS_HEIGHT)) / 2;
  const y = height > 4 * NAME_PIXELS ? clamp(middle, top + NAME_PIXELS, top + height - NAME_PIXELS) : top + height / 2 + 1;
  const ends = room => [link.source, link.target].map(node => ({ name: shorten(context, node.name, room - context.measureText(`→ ${link.suffix}`).width) }));
  if (context.measureText(link.name).width <= right) {
    context.fillText(link.name, right, y);
  } else if (height > 2 * NAME_PIXELS) {
    const [source, target] = ends(right);
    context.fillText(source.name, right, y - NAME_PIXELS / 2 - 1);
    context.fillText(`→ ${target.name}${link.suffix}`, right, y + NAME_PIXELS / 2 + 1);
  } else {
    context.fillText(joinNodes(ends(right / 2 + 4)) + link.suffix, right, y, right);
  }
}

function paintAxes(context, grid) {
  const { plan, height, gutter, slotWidth } = grid;
  const slotTHz = plan.slotGHz / 1000;
  const mark = (text, slot, textY, tickY) => {
    const x = grid.x(slot);
    if (x >= gutter - 1 && x <= grid.width - RIGHT_MARGIN + 1) {
      context.fillText(text, x, textY);
      context.fillRect(x - 0.5, tickY, 1, 4);
    }
  };
  Object.assign(context, { font: canvasFont(11), fillStyle: MUTED, textAlign: 'center' });
  ticks(0, grid.slots - 1, Math.max(1, TICK_SPACING.slots / slotWidth)).forEach(slot => mark(slot, slot + 0.5, 9, AXIS_HEIGHT - 4));
  for (const terahertz of ticks(plan.bandStartTHz, plan.bandStartTHz + grid.slots * slotTHz, TICK_SPACING.terahertz / slotWidth * slotTHz)) {
    mark(formatNumber(terahertz), (terahertz - plan.bandStartTHz) / slotTHz, height - 9, height - AXIS_HEIGHT);
  }
  Object.assign(context, { font: canvasFont(11, 600), textAlign: 'left' });
  context.fillText('Slot', 0, 9);
  context.fillText('THz', 0, height - 9);
}
