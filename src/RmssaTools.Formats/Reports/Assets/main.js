const plan = readPlan(JSON.parse(byId('plan-data').textContent));
const attention = new Attention();

byId('views').classList.toggle('dense', plan.nodes.length > ROOMY_NODES);
showFailures(plan, attention);
new DataTable(byId('changes'), changeTable(plan), attention);
new DataTable(byId('moves'), moveTable(plan), attention);
new DataTable(byId('equipment'), equipmentTable(plan), attention);
new DataTable(byId('blocked'), blockedTable(plan), attention);
new DataTable(byId('links'), linkTable(plan), attention);
const lightpathList = new DataTable(byId('lightpaths'), lightpathTable(plan), attention);
if (plan.lightpaths.length > 0 || plan.existing.length > 0) {
  new SpectrumChart(plan, attention);
}
new NetworkMap(plan, attention);
showTips(plan, attention);

attention.addEventListener('pin', event => {
  const { pinned } = attention;
  if (pinned?.kind === 'link') {
    lightpathList.narrow(`On ${pinned.name}`, pinned.lightpaths);
  } else if (plan.byRequest.has(pinned?.request) && event.detail !== 'lightpaths') {
    lightpathList.narrow(`Request ${pinned.request}`, plan.byRequest.get(pinned.request));
  } else if (event.detail !== 'lightpaths') {
    lightpathList.narrow();
  }
});

addEventListener('keydown', event => {
  if (event.key === 'Escape') {
    attention.point(null);
    attention.pin(null);
  }
});
