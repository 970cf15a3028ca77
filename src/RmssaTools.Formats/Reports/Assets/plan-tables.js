// The columns of the plan's three tables.

const numberColumn = (title, value, text) => ({ title, value, text, number: true });

const REQUEST_COLUMNS = [
  { title: 'Request', value: item => item.request },
  { title: 'Source', value: item => item.source.name, choice: true },
  { title: 'Destination', value: item => item.target.name, choice: true },
  numberColumn('Gb/s', item => item.gbps),
];

function lightpathTable({ lightpaths }) {
  const ifAny = (test, column) => lightpaths.some(test) ? [column] : [];
  const columns = [
    ...REQUEST_COLUMNS,
    ...ifAny(item => item.backup, { title: 'Role', value: item => item.backup ? 'Backup' : 'Working', choice: true }),
    ...ifAny(item => item.reverse, { title: 'Direction', value: item => item.reverse ? 'Reverse' : 'Forward', choice: true }),
    ...ifAny(item => item.regenerated, numberColumn('Segment', item => item.segment, String)),
    { title: 'Route', value: routeText, style: 'route' },
    ...ifAny(item => item.links.some(link => link.suffix), { title: 'Links', value: item => item.links.map(link => link.id).join(', ') }),
    numberColumn('km', item => item.km),
    numberColumn('Latency ms', item => item.latencyMs, value => value.toFixed(2)),
    { title: 'Modulation', value: item => item.modulation.name, choice: true },
    ...ifAny(item => item.gsnrDb !== null, numberColumn('GSNR dB', item => item.gsnrDb, value => value.toFixed(2))),
    ...ifAny(item => item.marginDb !== null, numberColumn('Margin dB', item => item.marginDb, formatMargin)),
    numberColumn('Carriers', item => item.carriers),
    numberColumn('Group', item => item.group),
    numberColumn('First slot', item => item.first, String),
    numberColumn('Last slot', item => item.last, String),
    numberColumn('Centre THz', item => item.centerTHz, value => value.toFixed(5)),
    numberColumn('GHz', item => item.widthGHz, value => value.toFixed(1)),
    ...ifAny(item => item.n !== null, numberColumn('N', item => item.n, String)),
    ...ifAny(item => item.m !== null, numberColumn('M', item => item.m, String)),
  ];
  return { title: 'Lightpaths', items: lightpaths, columns, pageSize: 20 };
}

function blockedTable({ blocked }) {
  const columns = [
    ...REQUEST_COLUMNS,
    { title: 'Reason', value: item => item.reason, choice: true },
    { title: 'Meaning', value: reasonText },
  ];
  return { title: 'Blocked requests', items: blocked, columns, pageSize: 10 };
}

function linkTable({ links, existing }) {
  const columns = [
    { title: 'Link', value: link => link.name },
    ...links.some(link => link.label) ? [{ title: 'Name', value: link => link.label }] : [],
    numberColumn('Id', link => link.id, String),
    numberColumn('km', link => link.km),
    numberColumn('Lightpaths', link => link.lightpaths.length),
    numberColumn('Used slots', link => link.usedSlots),
    ...existing.length > 0 ? [numberColumn('Existing slots', link => link.existingSlots)] : [],
    numberColumn('Utilization %', link => link.percent, value => value.toFixed(1)),
    numberColumn('Highest slot', link => link.maxSlot >= 0 ? link.maxSlot : null, String),
    { title: 'Bottleneck', value: link => link.bottleneck ? 'Yes' : 'No', choice: true },
  ];
  return { title: 'Links', items: busiestFirst(links), columns, pageSize: 10 };
}
