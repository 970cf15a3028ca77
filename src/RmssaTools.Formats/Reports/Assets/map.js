// Up to this many nodes, lines are thick and short names stand inside their circles.
const ROOMY_NODES = 30;
const MOST_MAP_ZOOM = 64;
const MAP_KEY_STEP = 60;
const DRAG_THRESHOLD = 4;
const PRINTED_MAP = { width: 860, height: 620 };

/** The network, with each direction of each fibre coloured by its load. */
class NetworkMap {
  #element = byId('map');
  #shapes = new Map();
  #lit = [];
  #zoom = 1;

  // The point of the unzoomed map that is in the middle of the frame, as a share of the frame from its centre.
  #center = [0, 0];

  constructor(plan, attention) {
    Object.assign(this, { plan, attention, busiest: plan.links.reduce((most, link) => Math.max(most, link.percent), 0) });
    this.#listenForPanning();
    attention.follow(this.#element, event => plan.links[event.target.closest('.link')?.dataset.id] ?? null, 'map');
    attention.addEventListener('change', () => this.#light());
    byId('map-in').addEventListener('click', () => this.#move(2, 0, 0));
    byId('map-out').addEventListener('click', () => this.#move(1 / 2, 0, 0));
    addEventListener('beforeprint', () => this.#draw(this.printed = PRINTED_MAP));
    addEventListener('afterprint', () => {
      this.printed = undefined;
      this.#draw();
    });
    this.#drawLegend();
    new ResizeObserver(() => this.#draw(this.printed)).observe(byId('map-frame'));
  }

  #listenForPanning() {
    let dragged = 0;
    this.#element.addEventListener('pointerdown', () => { dragged = 0; });
    this.#element.addEventListener('pointermove', event => {
      dragged += event.buttons === 1 && this.#zoom > 1 ? Math.hypot(event.movementX, event.movementY) : 0;
      if (event.buttons === 1 && dragged > DRAG_THRESHOLD) {
        this.#element.setPointerCapture(event.pointerId);
        this.#move(1, -event.movementX, -event.movementY);
      }
    });
    this.#element.addEventListener('click', event => dragged > DRAG_THRESHOLD && event.stopImmediatePropagation());
    this.#element.addEventListener('keydown', event => {
      const step = arrowStep(event);
      if (step && this.#zoom > 1) {
        event.preventDefault();
        this.#move(1, step[0] * MAP_KEY_STEP, step[1] * MAP_KEY_STEP);
      }
    });
  }

  #move(factor, right, down) {
    const { width, height } = this.#element.getBoundingClientRect();
    this.#zoom = clamp(this.#zoom * factor, 1, MOST_MAP_ZOOM);
    const slack = (1 - 1 / this.#zoom) / 2;
    this.#center = [right / width, down / height].map((shift, axis) => clamp(this.#center[axis] + shift / this.#zoom, -slack, slack));
    this.#draw();
  }

  #draw(frame = byId('map-frame').getBoundingClientRect()) {
    const { nodes, links } = this.plan;
    const unit = clamp(Math.sqrt(ROOMY_NODES / nodes.length * this.#zoom) * 0.8, 0.3, 1);
    const namesInside = nodes.length <= ROOMY_NODES && nodes.every(node => node.name.length <= 2);
    const radius = namesInside ? 12 : 6.5 * unit;
    const fitted = fitNodes(this.plan, frame.width, frame.height, 26);
    const size = [frame.width, frame.height];
    const place = node => fitted(node).map((value, axis) => (value - size[axis] * (0.5 + this.#center[axis])) * this.#zoom + size[axis] / 2);
    const labels = namesInside ? null : placeLabels(this.plan, place, radius, frame);
    this.#shapes = new Map([
      ...busiestFirst(links).reverse().map(link => [link, this.#linkElement(link, place, unit)]),
      ...nodes.map(node => [node, this.#nodeElement(node, place(node), radius, labels?.get(node))]),
    ]);
    this.#element.replaceChildren();
    this.#shapes.forEach(shape => this.#element.append(shape));
    this.#element.setAttribute('viewBox', `0 0 ${frame.width} ${frame.height}`);
    this.#element.classList.toggle('zoomed', this.#zoom > 1);
    byId('map-out').disabled = this.#zoom === 1;
    this.#light();
  }

  #linkElement(link, place, unit) {
    const load = link.percent / (this.busiest || 1);
    const thickness = (2.5 + 3 * load) * unit;
    const shape = linkShape(place(link.source), place(link.target), link.bow, thickness, unit);
    const halo = linkShape(place(link.source), place(link.target), link.bow, thickness + 4, unit);
    return svg(
      'g',
      { class: link.bottleneck ? 'link bottleneck' : 'link', 'data-id': link.id, color: load > 0 ? rampColor(LOAD_RAMP, load) : '#c3c9d0' },
      svg('path', { class: 'halo', d: halo.line, 'stroke-width': thickness + 5 }),
      svg('path', { class: 'fiber', d: shape.line, 'stroke-width': thickness }),
      svg('path', { class: 'arrow', d: shape.arrow }));
  }

  #nodeElement(node, [x, y], radius, label) {
    const text = label
      ? svg('text', { x: label.x, y: label.y, class: label.crowded ? 'crowded' : '' }, label.text)
      : svg('text', { x, y: y + 4, class: 'inside', 'text-anchor': 'middle' }, node.name);
    const badge = node.regenerators > 0 ? regeneratorBadge(node, [x, y], radius, !label) : '';
    return svg('g', { class: 'node' }, badge, svg('circle', { cx: x, cy: y, r: radius }, svg('title', {}, node.name)), text);
  }

  /** The route in full, and the other lightpaths of its request or its former route dashed. */
  #light() {
    this.#lit.forEach(shape => shape.classList.remove('lit', 'related', 'end', 'cut'));
    const item = this.attention.current;
    const route = item ? linksOf(item) : [];
    const ends = item?.source ? [item.source, item.target] : [];
    const related = item?.kind === 'lightpath' ? this.plan.byRequest.get(item.request).flatMap(linksOf) : item?.former ?? [];
    const others = related.filter(link => !route.includes(link));
    const withNodes = links => links.flatMap(link => [link, link.source, link.target]);
    const marks = { lit: [...withNodes(route), ...ends], related: withNodes(others), end: ends, cut: withNodes(item?.cut ?? []) };
    this.#lit = Object.entries(marks).flatMap(([name, parts]) => parts.map(part => {
      this.#shapes.get(part)?.classList.add(name);
      return this.#shapes.get(part) ?? [];
    }).flat());
    this.#element.classList.toggle('lighting', this.#lit.length > 0);
    this.#element.classList.toggle('cutting', Boolean(item?.cut));
  }

  #drawLegend() {
    const ramp = swatch('ramp', `linear-gradient(to right, ${LOAD_RAMP})`);
    byId('map-legend').append(
      html('li', {}, ...this.busiest > 0 ? ['0', ramp, `${this.busiest.toFixed(1)}% of slots in use`] : ['No link carries anything']),
      this.plan.links.some(link => link.bottleneck) ? html('li', {}, swatch('bottleneck'), this.plan.priced ? 'Bottleneck' : 'Bottleneck (fullest link)') : '',
      regeneratorLegend(this.plan),
      this.plan.geographic ? '' : html('li', {}, 'Not to scale'));
  }
}
