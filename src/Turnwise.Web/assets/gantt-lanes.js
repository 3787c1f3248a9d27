const MAX_AGENT_LANES = 30;
const MAX_MACHINE_LANES = 200;
const MAX_TALL_LANES = 8;
const STOPS_LANE_HEIGHT = 26;

/** The last lane holds all that have none of their own. */
function laneNames(owners, most) {
  const names = owners.slice(0, most).map((owner) => owner.name);
  if (owners.length > most) names[most - 1] = `${owners.length - most + 1} others`;
  return names;
}

/**
 * The Gantt chart's lanes: one for each machine or, where there is only one machine, one for each agent and a last one
 * for the stops. `count` leaves that last one out.
 */
export function ganttLanes(view) {
  const byMachine = view.machines.length > 0;
  const names = byMachine ? laneNames(view.machines, MAX_MACHINE_LANES) : laneNames(view.agents, MAX_AGENT_LANES);
  const count = names.length;
  const laneHeight = count > MAX_TALL_LANES ? 26 : 46;
  const barSize = count > MAX_TALL_LANES ? 13 : 28;

  function laneOf(schedule, row) {
    if (byMachine) return Math.min(schedule.machine[row], count - 1);
    const job = schedule.job[row];
    return job < 0 ? count : Math.min(view.agentOf[job], count - 1);
  }

  function colourOf(job) {
    if (job < 0) return "stop";
    const agent = byMachine ? view.agentOf[job] : Math.min(view.agentOf[job], count - 1);
    return `agent${agent % 8}`;
  }

  return {
    byMachine,
    names: byMachine ? names : [...names, "Stops"],
    count,
    laneHeight,
    height: laneHeight * count + (byMachine ? 0 : STOPS_LANE_HEIGHT),
    laneOf,
    colourOf,
    sizeOf: (job) => (job < 0 && !byMachine ? 16 : barSize),
    // A lane that several machines share has no one calendar.
    machines: view.machines.slice(0, view.machines.length > count ? count - 1 : count),
  };
}
