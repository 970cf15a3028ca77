const PRINTED_ROWS = 200;

// Numbers inside names sort by value: R2 before R10.
const compareText = new Intl.Collator('en', { numeric: true }).compare;

/**
 * A table to sort, filter and page through. Only one page is ever in the document.
 * A column has a `title`, a `value` function and perhaps a `style` class. It may be a `number` with its own `text`, or a `choice` with a drop-down filter.
 */
class DataTable {
  #search = html('input', { type: 'search', placeholder: 'Filter' });
  #scopeButton = html('button', { hidden: '', title: 'Show all' });
  #body = html('tbody');
  #count = html('span', { class: 'note', role: 'status' });
  #previous = html('button', {}, 'Previous');
  #next = html('button', {}, 'Next');
  #choices = [];
  #shown = [];
  #start = 0;

  constructor(section, { title, note, items, columns, pageSize }, attention) {
    Object.assign(this, { section, items, columns, pageSize, attention, scope: items, matching: items });
    this.#search.setAttribute('aria-label', `Filter ${title.toLowerCase()}`);
    const heading = html('h2', {}, title, ...note ? [' ', html('span', { class: 'note' }, note)] : []);
    section.append(
      html('div', { class: 'bar' }, heading, html('div', { class: 'controls' }, this.#scopeButton, ...this.#dropDowns(), this.#search)),
      html('div', { class: 'scroll' }, html('table', {}, html('thead', {}, html('tr', {}, ...columns.map(column => this.#heading(column)))), this.#body)),
      html('div', { class: 'pager' }, this.#count, this.#previous, this.#next));
    section.hidden = items.length === 0;
    section.addEventListener('input', () => this.#filter());
    this.#scopeButton.addEventListener('click', () => attention.pin(null));
    this.#previous.addEventListener('click', () => this.#show(this.#start - pageSize));
    this.#next.addEventListener('click', () => this.#show(this.#start + pageSize));
    addEventListener('beforeprint', () => this.#show(0, PRINTED_ROWS));
    addEventListener('afterprint', () => this.#show(0));
    this.#listenToRows();
    this.#show(0);
  }

  /** Keeps the table to some of its items under a label, or with no arguments shows all again. */
  narrow(label = '', items = this.items) {
    if (items !== this.scope) {
      this.scope = items;
      Object.assign(this.#scopeButton, { hidden: !label, textContent: `${label} ×` });
      this.#filter();
    }
  }

  #listenToRows() {
    const itemOf = event => this.#shown[event.target.closest('tr')?.sectionRowIndex] ?? null;
    this.attention.follow(this.#body, itemOf, this.section.id);
    this.attention.addEventListener('pin', () => this.#markPinned());
    this.#body.addEventListener('focusin', event => {
      const row = event.target.getBoundingClientRect();
      if (event.target.matches(':focus-visible')) {
        this.attention.point(itemOf(event), [row.left + row.width / 2, row.bottom]);
      }
    });
    this.#body.addEventListener('keydown', event => {
      const neighbour = this.#body.rows[event.target.sectionRowIndex + (arrowStep(event)?.[1] || NaN)];
      if (neighbour) {
        event.preventDefault();
        neighbour.focus();
      } else if (event.key === 'Enter') {
        event.target.click();
      }
    });
  }

  #dropDowns() {
    for (const column of this.columns.filter(candidate => candidate.choice)) {
      const values = [...new Set(this.items.map(column.value))].sort(compareText);
      const select = html('select', { 'aria-label': column.title }, ...[`${column.title}: all`, ...values].map(text => html('option', {}, text)));
      this.#choices.push({ column, values, select: Object.assign(select, { hidden: values.length < 2 }) });
    }
    return this.#choices.map(choice => choice.select);
  }

  #heading(column) {
    const heading = html('th', { scope: 'col', class: column.number ? 'number' : '' }, html('button', {}, column.title));
    heading.addEventListener('click', () => {
      this.order = { column, sign: this.order?.column === column ? -this.order.sign : 1 };
      [...heading.parentElement.children].forEach(other => other.removeAttribute('aria-sort'));
      heading.setAttribute('aria-sort', this.order.sign > 0 ? 'ascending' : 'descending');
      this.#filter();
    });
    return heading;
  }

  #filter() {
    const words = this.#search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = this.#choices.filter(choice => choice.select.selectedIndex > 0);
    const hasWords = item => {
      const text = this.columns.map(column => column.value(item) ?? '').join('\n').toLowerCase();
      return words.every(word => text.includes(word));
    };
    this.matching = this.scope.filter(item =>
      chosen.every(({ column, values, select }) => column.value(item) === values[select.selectedIndex - 1]) && (words.length === 0 || hasWords(item)));
    if (this.order) {
      const { column, sign } = this.order;
      const compare = column.number ? (a, b) => (a ?? -Number.MAX_VALUE) - (b ?? -Number.MAX_VALUE) : compareText;
      this.matching = this.matching.map(item => [column.value(item), item]).sort(([a], [b]) => sign * compare(a, b)).map(([, item]) => item);
    }
    this.#show(0);
  }

  #show(start, size = this.pageSize) {
    const total = this.matching.length;
    const cell = (column, value) => html(
      'td', { class: column.number ? 'number' : column.style ?? '' }, value === null ? '–' : column.number ? (column.text ?? formatNumber)(value) : value);
    [this.#start, this.#shown] = [start, this.matching.slice(start, start + size)];

    // The Tab key stops once in the table, and the arrow keys go on from there.
    const row = (item, index) => html('tr', { tabindex: index === 0 ? 0 : -1 }, ...this.columns.map(column => cell(column, column.value(item))));
    this.#body.replaceChildren(...this.#shown.map(row));
    const range = total === 0 ? 'No rows' : `Rows ${formatNumber(start + 1)}–${formatNumber(start + this.#shown.length)} of ${formatNumber(total)}`;
    this.#count.textContent = total < this.items.length ? `${range}, filtered from ${formatNumber(this.items.length)}` : range;
    Object.assign(this.#previous, { disabled: start === 0, hidden: total <= size });
    Object.assign(this.#next, { disabled: start + size >= total, hidden: total <= size });
    this.#markPinned();
  }

  #markPinned() {
    this.#shown.forEach((item, index) => this.#body.rows[index].classList.toggle('pinned', item === this.attention.pinned));
  }
}
