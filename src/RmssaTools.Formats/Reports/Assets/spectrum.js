// The chart takes what the window has left under the result, so that the first screen holds both.
const SPECTRUM_HEIGHT = { least: 380, most: 760, rest: 345 };
const GUTTER = { least: 62, most: 150 };
const WIDEST_SLOT = 24;

// A sheet fits a page of A4 or Letter under the heading.
const SHEETS = { width: 900, height: 1040, most: 4, density: 2 };

/** Lanes against slots. Only the part in sight is painted, so its cost does not grow with the plan. */
class SpectrumChart {
  #scroller = byId('spectrum');
  #canvas = this.#scroller.querySelector('canvas');
  #zoom = 1;
  #grid;

  constructor(plan, attention) {
    Object.assign(this, { plan, attention });
    byId('spectrum-section').hidden = false;
    const context = Object.assign(this.#canvas.getContext('2d'), { font: canvasFont(NAME_PIXELS, 700) });
    const longestName = plan.links.reduce((most, link) => Math.max(most, context.measureText(link.name).width), 0);
    this.gutter = Math.round(clamp(longestName + GROUP_NUMBER_WIDTH + 10, GUTTER.least, GUTTER.most));
    this.usedSlots = plan.existing.reduce((most, range) => Math.max(most, range.last), plan.maxSlot ?? 0) + 1;

    attention.follow(this.#canvas, event => this.#grid.itemAt(event.offsetX, event.offsetY), 'spectrum');
    attention.addEventListener('change', () => this.#paint());
    attention.addEventListener('pin', event => event.detail !== 'spectrum' && this.#showPinned());
    this.#scroller.addEventListener('scroll', () => this.#paint());
    byId('spectrum-order').addEventListener('change', () => {
      this.#arrange();
      this.#scroller.scrollTop = 0;
    });
    byId('spectrum-range').addEventListener('change', () => this.#arrange());
    byId('spectrum-in').addEventListener('click', () => this.#zoomBy(2));
    byId('spectrum-out').addEventListener('click', () => this.#zoomBy(1 / 2));
    addEventListener('resize', () => this.#arrange());
    addEventListener('afterprint', () => this.#arrange());
    addEventListener('beforeprint', () => this.#print());
    steerByKeys(this.#scroller, attention, () => this.#grid, (row, range) => this.#reveal(row, range));
    this.#drawLegend();
    this.#arrange();
  }

  #orderedLinks() {
    const [order, { pinned }] = [byId('spectrum-order').value, this.attention];
    const first = order === 'route' && pinned ? linksOf(pinned) : [];
    return order === 'id' ? this.plan.links : [...new Set([...first, ...busiestFirst(this.plan.links)])];
  }

  #arrange() {
    const slots = byId('spectrum-range').value === 'band' ? this.plan.slots : Math.min(this.usedSlots, this.plan.slots);
    const links = this.#orderedLinks();
    const height = clamp(innerHeight - SPECTRUM_HEIGHT.rest, SPECTRUM_HEIGHT.least, SPECTRUM_HEIGHT.most);

    // The first pass settles whether there are scroll bars, which take room from the second.
    for (let pass = 0; pass < 2 && this.#scroller.clientWidth > 0; pass++) {
      const view = { slots, width: this.#scroller.clientWidth, height, gutter: this.gutter, zoom: this.#zoom };
      const grid = new SpectrumGrid(this.plan, links, view);
      setSize(byId('spectrum-extent'), Math.floor(grid.fullWidth), grid.fullHeight);
      setSize(this.#canvas, grid.width, grid.height);
      this.#scroller.style.height = `${grid.height + this.#scroller.offsetHeight - this.#scroller.clientHeight}px`;
      this.#grid = grid;
    }
    byId('spectrum-out').disabled = this.#zoom === 1;
    this.#paint();
  }

  #paint() {
    if (this.#grid) {
      const grid = Object.assign(this.#grid, { left: this.#scroller.scrollLeft, top: this.#scroller.scrollTop });
      paintSpectrum(prepareCanvas(this.#canvas, grid.width, grid.height), grid, this.attention.current);
      byId('spectrum-rows').textContent = grid.fullHeight > grid.height ? `${grid.visibleRows.length} of ${formatNumber(grid.links.length)} links` : '';
    }
  }

  #zoomBy(factor) {
    const before = this.#grid;
    if (factor < 1 || before.slotWidth < WIDEST_SLOT || before.laneHeight < LANE_HEIGHT.most) {
      this.#zoom = Math.max(1, this.#zoom * factor);
      this.#arrange();
      this.#scroller.scrollTo(before.left * factor, before.top * this.#grid.linkHeight / before.linkHeight);
    }
  }

  #showPinned() {
    const { pinned } = this.attention;
    this.#arrange();
    if (pinned && linksOf(pinned).length > 0) {
      const row = this.#grid.links.indexOf(linksOf(pinned)[0]);
      this.#scroller.scrollTop = row * this.#grid.linkHeight;
      if (pinned.kind === 'lightpath') {
        this.#reveal(row, pinned);
      }
    }
  }

  /** Scrolls as little as brings a range into sight, and returns its lower left corner in the window. */
  #reveal(row, range) {
    this.#paint();
    const grid = this.#grid;
    const [x, y, width, height] = grid.box(row, range);
    const overflow = (start, end, low, high) => start < low ? start - low : Math.max(0, end - high);
    this.#scroller.scrollBy(overflow(x, x + width, grid.gutter, grid.width), overflow(y, y + height, AXIS_HEIGHT, grid.height - AXIS_HEIGHT));
    this.#paint();
    const frame = this.#canvas.getBoundingClientRect();
    return [frame.left + grid.x(range.first), frame.top + grid.y(row, range.group + 1)];
  }

  #print() {
    const { links, slots } = this.#grid;
    const gridOf = some => new SpectrumGrid(this.plan, some, { slots, width: SHEETS.width, height: 0, gutter: this.gutter });
    const perSheet = Math.max(1, Math.floor(SHEETS.height / gridOf(links).linkHeight));
    const printed = Math.min(links.length, perSheet * SHEETS.most);
    const sheets = Array.from({ length: Math.ceil(printed / perSheet) }, (_, index) => {
      const [canvas, grid] = [html('canvas'), gridOf(links.slice(index * perSheet, (index + 1) * perSheet))];
      grid.height = grid.fullHeight;
      paintSpectrum(prepareCanvas(canvas, grid.width, grid.height, SHEETS.density), grid, this.attention.pinned);
      return canvas;
    });
    const note = printed < links.length ? html('p', { class: 'note' }, `The first ${printed} of ${formatNumber(links.length)} links.`) : '';
    byId('spectrum-sheets').replaceChildren(...sheets, note);
  }

  #drawLegend() {
    const { modulations, lightpaths, existing, maxSlot, lowerBound } = this.plan;
    const entries = [
      ...modulations.map(modulation => [modulation.used, swatch('', modulation.color), modulation.name]),
      [lightpaths.some(lightpath => lightpath.backup), swatch('backup'), 'Backup'],
      [existing.length > 0, swatch('', EXISTING), 'Existing'],
      [lightpaths.length > 0, swatch('highest'), `Highest slot ${maxSlot}`],
      [lowerBound >= 0 && lowerBound < maxSlot, swatch('bound'), `Lower bound ${lowerBound}`],
    ];
    byId('spectrum-legend').append(...entries.filter(([shown]) => shown).map(([, mark, text]) => html('li', {}, mark, text)));
  }
}
