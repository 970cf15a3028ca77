// How the plan came about: its changes from an earlier one, and the moves of a defragmentation.
/* global REQUEST_COLUMNS, formatNumber, groupBy, linksOf, numberColumn, routeText */
/* exported changeTable, moveTable */

function changeTable(plan) {
  // A removed service may have ended at a node that the plan's network no longer has.
  const nodes = new Map(plan.nodes.map(node => [node.name, node]));
  const nodeCalled = name => nodes.get(name) ?? { name };
  const items = plan.changes.map(([request, change, source, target, gbps, before, after, formerIds]) => ({
    kind: 'change',
    source: nodeCalled(source),
    target: nodeCalled(target),
    links: (plan.byRequest.get(request) ?? []).flatMap(linksOf),
    former: formerIds.map(id => plan.links[id]),
    lines: [`Request ${request}: ${change.toLowerCase()}`, ...before ? [`Was ${before}`] : [], ...after ? [`Now ${after}`] : []],
    request, change, gbps, before, after,
  }));
  const tally = [...groupBy(items, item => item.change)].map(([change, some]) => `${formatNumber(some.length)} ${change.toLowerCase()}`);
  const columns = [
    ...REQUEST_COLUMNS,
    { title: 'Change', value: item => item.change, choice: true },
    { title: 'Before', value: item => item.before || null, style: 'route' },
    { title: 'After', value: item => item.after || null, style: 'route' },
  ];
  return { title: 'Changes', note: `${tally.join(', ')}. On the map, the earlier route is dashed`, items, columns, pageSize: 10 };
}

function readMove(plan, [step, request, role, ids, modulation, group, first, last, centerTHz]) {
  const links = ids.map(id => plan.links[id]);
  const move = { kind: 'move', source: links[0].source, target: links.at(-1).target, step, request, role, links, modulation, group, first, last, centerTHz };
  move.lines = [`Step ${step}: request ${request}`, routeText(move), `To group ${group}, slots ${first}–${last}`];
  return move;
}

function moveTable(plan) {
  const columns = [
    numberColumn('Step', move => move.step, String),
    { title: 'Request', value: move => move.request },
    { title: 'Role', value: move => move.role, choice: true },
    { title: 'New route', value: routeText, style: 'route' },
    { title: 'Modulation', value: move => move.modulation },
    numberColumn('Group', move => move.group),
    numberColumn('First slot', move => move.first, String),
    numberColumn('Last slot', move => move.last, String),
    numberColumn('Centre THz', move => move.centerTHz, value => value.toFixed(5)),
  ];
  const note = 'In this order, each goes to spectrum that is free while the old is still lit';
  return { title: 'Moves', note, items: plan.moves.map(row => readMove(plan, row)), columns, pageSize: 10 };
}
