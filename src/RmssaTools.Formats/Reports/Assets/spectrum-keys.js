/** Left and right step along a lane, up and down go to the nearest lightpath of the next lane that has one, and Enter pins. */
function steerByKeys(element, attention, currentGrid, reveal) {
  let cursor = null;

  const inLane = (grid, lane) => grid.links[Math.floor(lane / grid.plan.groups)].lightpaths
    .filter(lightpath => lightpath.group === lane % grid.plan.groups)
    .sort((a, b) => a.first - b.first);

  function nearest(grid, from, step, slot) {
    for (let lane = from; lane >= 0 && lane < grid.links.length * grid.plan.groups; lane += step) {
      const [lightpath] = inLane(grid, lane).sort((a, b) => Math.abs(a.first - slot) - Math.abs(b.first - slot));
      if (lightpath) {
        return { lane, lightpath, links: grid.links };
      }
    }
    return null;
  }

  function next(grid, [right, down]) {
    if (cursor?.links !== grid.links) {
      return nearest(grid, grid.visibleRows[0] * grid.plan.groups, 1, grid.left / grid.slotWidth);
    }
    if (down) {
      return nearest(grid, cursor.lane + down, down, cursor.lightpath.first) ?? cursor;
    }
    const lane = inLane(grid, cursor.lane);
    return { ...cursor, lightpath: lane[lane.indexOf(cursor.lightpath) + right] ?? cursor.lightpath };
  }

  element.addEventListener('blur', () => {
    cursor = null;
    attention.point(null);
  });
  element.addEventListener('keydown', event => {
    const [step, grid] = [arrowStep(event), currentGrid()];
    if (step && (cursor = next(grid, step))) {
      event.preventDefault();
      attention.point(cursor.lightpath, reveal(Math.floor(cursor.lane / grid.plan.groups), cursor.lightpath));
    } else if (event.key === 'Enter' && cursor) {
      attention.pin(cursor.lightpath, 'spectrum');
    }
  });
}
