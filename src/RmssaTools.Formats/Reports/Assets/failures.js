// What each failure does: a table of the failures, and one of the services that they hit.
/* global DataTable, REQUEST_COLUMNS, byId, formatNumber, numberColumn, routeText */
/* exported showFailures */

const FAILURE_KINDS = { Link: 'Fibre', Node: 'Node', RiskGroup: 'Risk group' };

const routeOver = links => routeText({ source: links[0].source, links });

/** The links of a request's working or backup route, through its regenerators. */
function wholeRoute(plan, request, backup) {
  const segments = plan.byRequest.get(request).filter(lightpath => lightpath.backup === backup && !lightpath.reverse);
  return segments.sort((a, b) => a.segment - b.segment).flatMap(segment => segment.links);
}

/** On the map, `cut` is red, `former` is dashed, and `links` are lit. */
function readHit(plan, failure, [request, outcome, restoredOver]) {
  const former = wholeRoute(plan, request, false);
  const links = outcome === 'Protected' ? wholeRoute(plan, request, true) : restoredOver.map(id => plan.links[id]);
  const { gbps } = plan.byRequest.get(request)[0];
  return {
    kind: 'hit',
    source: former[0].source,
    target: former.at(-1).target,
    cut: failure.cut,
    failure, request, gbps, outcome, former, links,
    get lines() {
      const heading = `Request ${request}: ${formatNumber(gbps)} Gb/s, ${outcome.toLowerCase()}`;
      return [heading, `Was ${routeOver(former)}`, ...links.length > 0 ? [`Now ${routeOver(links)}`] : []];
    },
  };
}

function readFailure(plan, [name, kind, ids, affected, switched, restored, restorable, lost, hits]) {
  const failure = { kind: 'failure', name, type: FAILURE_KINDS[kind], cut: ids.map(id => plan.links[id]), affected, switched, restored, restorable, lost };
  failure.hits = hits.map(hit => readHit(plan, failure, hit));
  failure.links = [...new Set(failure.hits.flatMap(hit => hit.links))];
  failure.former = [...new Set(failure.hits.filter(hit => hit.outcome === 'Lost').flatMap(hit => hit.former))];
  failure.lines = [
    `${failure.type} ${name} fails`,
    `${formatNumber(affected)} Gb/s hit: ${formatNumber(switched)} protected, ${formatNumber(restored)} restored, ${formatNumber(lost)} lost`,
  ];
  return failure;
}

function failureTable(failures) {
  const losing = failures.filter(failure => failure.lost > 0);
  const restoring = failures.some(failure => failure.restorable !== null);
  const columns = [
    { title: 'Failure', value: failure => failure.name },
    { title: 'Kind', value: failure => failure.type, choice: true },
    numberColumn('Services hit', failure => failure.hits.length),
    numberColumn('Affected Gb/s', failure => failure.affected),
    numberColumn('Protected Gb/s', failure => failure.switched),
    ...restoring ? [numberColumn('Restored Gb/s', failure => failure.restored), numberColumn('Restorable at most', failure => failure.restorable)] : [],
    numberColumn('Lost Gb/s', failure => failure.lost),
  ];
  return {
    title: 'Failures',
    note: `${losing.length || 'None'} of ${failures.length} lose traffic. On the map, the cut is red, detours are lit, and lost routes are dashed`,
    items: failures, columns, pageSize: 10,
  };
}

function hitTable(failures) {
  const columns = [
    { title: 'Failure', value: hit => hit.failure.name },
    ...REQUEST_COLUMNS,
    { title: 'Outcome', value: hit => hit.outcome, choice: true },
    { title: 'Route before', value: hit => routeOver(hit.former), style: 'route' },
    { title: 'Route after', value: hit => hit.links.length > 0 ? routeOver(hit.links) : null, style: 'route' },
  ];
  return { title: 'Services hit', note: 'Click a failure to see only its services', items: failures.flatMap(failure => failure.hits), columns, pageSize: 10 };
}

function showFailures(plan, attention) {
  const failures = plan.failures.map(row => readFailure(plan, row)).sort((a, b) => b.lost - a.lost || b.affected - a.affected);
  new DataTable(byId('failures'), failureTable(failures), attention);
  const hitList = new DataTable(byId('hits'), hitTable(failures), attention);
  attention.addEventListener('pin', event => {
    const { pinned } = attention;
    if (pinned?.kind === 'failure') {
      hitList.narrow(pinned.name, pinned.hits);
    } else if (event.detail !== 'hits') {
      hitList.narrow();
    }
  });
}
