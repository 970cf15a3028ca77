const AXIS_HEIGHT = 22;
const LINK_GAP = 4;
const RIGHT_MARGIN = 14;
const NAME_PIXELS = 11;

// A lane is never too thin to point at. With few groups it is thicker, so that a link has room for its name.
const LANE_HEIGHT = { least: 4, most: 22, comfortable: 13, leastPerLink: 24 };

/** Where lanes and slots fall in one picture of the spectrum. `left` and `top` are how far it has scrolled. */
class SpectrumGrid {
  left = 0;
  top = 0;

  constructor(plan, links, { slots, width, height, gutter, zoom = 1 }) {
    Object.assign(this, { plan, links, slots, width, gutter });
    const fitting = Math.floor(((height - 2 * AXIS_HEIGHT) / links.length - LINK_GAP) / plan.groups);
    const least = clamp(Math.ceil(LANE_HEIGHT.leastPerLink / plan.groups), LANE_HEIGHT.least, LANE_HEIGHT.comfortable);
    this.laneHeight = Math.min(Math.round(Math.max(fitting, least) * zoom), LANE_HEIGHT.most);
    this.linkHeight = this.laneHeight * plan.groups + LINK_GAP;
    this.slotWidth = (width - gutter - RIGHT_MARGIN) / slots * zoom;
    this.fullWidth = gutter + slots * this.slotWidth + RIGHT_MARGIN;
    this.fullHeight = links.length * this.linkHeight + 2 * AXIS_HEIGHT;
    this.height = Math.min(height, this.fullHeight);
  }

  x(slot) {
    return this.gutter + slot * this.slotWidth - this.left;
  }

  y(row, group = 0) {
    return AXIS_HEIGHT + LINK_GAP / 2 + row * this.linkHeight + group * this.laneHeight - this.top;
  }

  /** [x, y, width, height] of a lightpath or an existing range on the link in a row. */
  box(row, { group, first, last }) {
    return [this.x(first), this.y(row, group ?? 0), (last + 1 - first) * this.slotWidth, this.laneHeight * (group === null ? this.plan.groups : 1)];
  }

  get visibleRows() {
    const first = Math.max(0, Math.floor(this.top / this.linkHeight));
    const end = Math.min(this.links.length, Math.ceil((this.top + this.height - 2 * AXIS_HEIGHT) / this.linkHeight));
    return Array.from({ length: end - first }, (_, index) => first + index);
  }

  /** The lightpath or existing range at a point, the link if the point is on its name, or null. */
  itemAt(x, y) {
    const row = Math.floor((y - this.y(0)) / this.linkHeight);
    const link = y > AXIS_HEIGHT && y < this.height - AXIS_HEIGHT ? this.links[row] : undefined;
    if (!link || x < this.gutter) {
      return link ?? null;
    }
    const [group, slot] = [Math.floor((y - this.y(row)) / this.laneHeight), Math.floor((x - this.x(0)) / this.slotWidth)];
    const covers = range => (range.group ?? group) === group && range.first <= slot && slot <= range.last;
    return link.lightpaths.find(covers) ?? link.existing.find(covers) ?? null;
  }
}

/** Round values from low to high, at least `least` apart. */
function ticks(low, high, least) {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].map(factor => factor * power).find(size => size >= least);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, index) => (first + index) * step);
}
