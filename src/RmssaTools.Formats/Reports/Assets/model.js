// Turns the rows that PlanData.cs writes into linked objects.

// A mark after each right-to-left name keeps the arrows pointing the way that the light goes.
const joinNodes = nodes => nodes.map(node => /[\u0590-\u08ff]/.test(node.name) ? `${node.name}\u200e` : node.name).join(' → ');

function readPlan(data) {
  const nodes = data.nodes.map(([name, x, y, regenerators]) => ({ name, x, y, regenerators }));
  const modulations = data.modulations.map((name, rank, all) => ({
    name, color: modulationColor(rank, all.length), dark: isDarkModulation(rank, all.length), used: false,
  }));
  const links = data.links.map(([source, target, km, reverseId, usedSlots, existingSlots, maxSlot, percent, bottleneck, label], id) => ({
    kind: 'link', id, source: nodes[source], target: nodes[target], km, reverseId, usedSlots, existingSlots, maxSlot, percent, bottleneck, label,
    lightpaths: [], existing: [],
  }));
  const bundles = groupBy(links, link => [data.links[link.id][0], data.links[link.id][1]].sort().join());
  bundles.forEach(nameBundle);

  const lightpaths = data.lightpaths.map(([
    request, gbps, backup, reverse, ids, km, modulation, carriers, group, first, last, centerTHz, widthGHz, n, m, segment, gsnrDb, marginDb, latencyMs,
  ]) => ({
    kind: 'lightpath', request, gbps, backup, reverse, km, carriers, group, first, last, centerTHz, widthGHz, n, m, segment, gsnrDb, marginDb, latencyMs,
    links: ids.map(id => links[id]), modulation: modulations[modulation], source: links[ids[0]].source, target: links[ids.at(-1)].target,
  }));
  const byRequest = groupBy(lightpaths, lightpath => lightpath.request);
  for (const lightpath of lightpaths) {
    lightpath.regenerated = byRequest.get(lightpath.request).some(other => other.backup === lightpath.backup && other.segment > 0);
    lightpath.modulation.used = true;
    lightpath.links.forEach(link => link.lightpaths.push(lightpath));
  }

  const existing = data.existing.map(([ids, group, first, last]) => ({ kind: 'existing', group, first, last, links: ids.map(id => links[id]) }));
  for (const range of existing) {
    (range.links.length > 0 ? range.links : links).forEach(link => link.existing.push(range));
  }

  const blocked = data.blocked.map(([request, source, target, gbps, reason, rule]) => ({
    kind: 'blocked', request, source: nodes[source], target: nodes[target], gbps, reason, rule, links: [],
  }));
  return { ...data, nodes, modulations, links, lightpaths, existing, blocked, byRequest };
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)).push(item);
  }
  return groups;
}

/** Numbers the fibre pairs that join the same two nodes. Parallel links carry their id in their name. */
function nameBundle(links) {
  const fibers = [...groupBy(links, link => Math.min(link.id, link.reverseId ?? link.id)).values()];
  fibers.forEach((pair, index) => pair.forEach(link => {
    link.suffix = fibers.length > 1 ? ` #${link.id}` : '';
    link.name = joinNodes([link.source, link.target]) + link.suffix;
    link.bow = (index - (fibers.length - 1) / 2) * (link.source === links[0].source ? 1 : -1);
  }));
}

const linksOf = item => item.kind === 'link' ? [item] : item.links;

const routeText = lightpath => joinNodes([lightpath.source, ...lightpath.links.map(link => link.target)]);

const busiestFirst = links => [...links].sort((a, b) => b.bottleneck - a.bottleneck || b.percent - a.percent);

const REASONS = {
  NoPath: 'No links lead from the source to the destination',
  BeyondReach: 'Every path is longer than the longest reach',
  NoDisjointPath: 'No two paths within reach are disjoint',
  NoSpectrum: 'There is not enough free spectrum',
  RuleNotMet: 'No route meets the rules of the request',
  NoDiverseRoute: 'No route is disjoint from the others of its diversity group',
  NotOnCandidatePaths: 'It would fit, but on none of the candidate paths',
  Undecided: 'The search ended with no route, and no proof that there is none',
};

const reasonText = ({ reason, rule }) => REASONS[reason] + (rule.length > 0 ? `: ${rule.join(', ')}` : '');
