// What the plan needs at each node: the list of transceivers, and the regenerators on the map.
/* global formatNumber, html, numberColumn, svg, swatch */
/* exported equipmentTable, regeneratorBadge, regeneratorLegend */

function equipmentTable(plan) {
  const items = plan.equipment.map(([node, modulation, transceivers, inRegenerators, cost]) => ({
    kind: 'equipment',
    source: plan.nodes[node],
    target: plan.nodes[node],
    links: [],
    lines: [plan.nodes[node].name, `${formatNumber(transceivers)} × ${modulation}`],
    modulation, transceivers, inRegenerators, cost,
  }));
  const total = figure => formatNumber(items.reduce((sum, item) => sum + item[figure], 0));
  const regenerates = items.some(item => item.inRegenerators > 0);
  const columns = [
    { title: 'Node', value: item => item.source.name, choice: true },
    { title: 'Modulation', value: item => item.modulation, choice: true },
    numberColumn('Transceivers', item => item.transceivers),
    ...regenerates ? [numberColumn('In regenerators', item => item.inRegenerators)] : [],
    numberColumn('Cost', item => item.cost),
  ];
  return { title: 'Equipment', note: `${total('transceivers')} transceivers, which cost ${total('cost')}`, items, columns, pageSize: 10 };
}

/** A diamond behind the node's circle. A node whose name stands inside the circle has no label, so its count stands here. */
function regeneratorBadge(node, [x, y], radius, withCount) {
  const reach = Math.SQRT2 * radius + 3;
  const diamond = svg('path', { d: `M${x - reach} ${y}L${x} ${y - reach}L${x + reach} ${y}L${x} ${y + reach}Z` });
  const count = withCount ? svg('text', { x: x + radius + 1, y: y - radius }, `×${node.regenerators}`) : '';
  return svg('g', { class: 'regenerator' }, diamond, count);
}

function regeneratorLegend(plan) {
  return plan.nodes.some(node => node.regenerators > 0) ? html('li', {}, swatch('regenerator'), 'Regenerators') : '';
}
