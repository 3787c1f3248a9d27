// What the server sends. Turnwise.Web/Reports writes these, and Turnwise.Web/Page the last few.

/**
 * With dates, milliseconds by the shop's wall clock, written as if that were UTC. Without, the list's own number. One
 * that is too long for JavaScript comes as a string, so take `Number(time)` before any arithmetic.
 * @typedef {number} Time
 */

/** @typedef {{ value: number, text: string }} Delay */

/**
 * What a plan means for some orders: all of them, or one customer's.
 * @typedef {{ orders: number, late: number, worst: Delay, total: Delay, end: Time }} Figures
 */

/**
 * @typedef {object} Load
 * @property {number} jobs
 * @property {string} runningTime
 * @property {string} load
 * @property {number} stops
 * @property {number} changeovers
 * @property {Time | null} end
 */

/** @typedef {Record<"added" | "gone" | "moved" | "newlyLate" | "noLongerLate" | "frozen", string[]>} Changes */

/** @typedef {{ rule: string, jobs: string[], reason: string }} Violation */

/**
 * A day takes the next so many of its machine's rows. `continued` is a job from the day before that is not finished.
 * @typedef {{ day: Time | null, continued: string | null, rows: number }} DispatchDay
 */

/**
 * A timed plan. Its rows are in order of their starts, with an array for each column.
 * @typedef {object} Schedule
 * @property {string} headline
 * @property {number[]} job An index into the view's jobs, or below zero for a stop.
 * @property {number[]} machine
 * @property {Time[]} start
 * @property {Time[]} end
 * @property {(Delay | null)[]} late
 * @property {number[]} early The jobs before which their machine is maintained early.
 * @property {Violation[]} violations
 * @property {Figures} figures
 * @property {Figures[]} customers
 * @property {string[]} costs By agent.
 * @property {Load[]} loads By machine.
 * @property {number[]} machineOrder The order in which to show the machines.
 * @property {{ machine: number, days: DispatchDay[] }[]} dispatch
 * @property {Changes | null} changes Against the previous plan.
 */

/**
 * @typedef {object} Jobs
 * @property {string[]} name
 * @property {string[]} order Empty where each job is named as its order.
 * @property {number[]} customer
 * @property {(Time | null)[]} due Only an order's last step has one.
 * @property {(Time | null)[]} deadline Empty where no job has one.
 * @property {number[]} duration
 * @property {number[]} machineSet An index into the view's sets of machines that can run a job.
 * @property {number[]} earlierSteps
 * @property {number[]} fixed
 */

/** @typedef {{ header: string, cells: string[], keys?: (number | null)[] }} ListColumn */

/** @typedef {{ setting: string, value: string }} Choice */

/** @typedef {{ message: string, choices: Choice[] }} Doubt */

/** @typedef {{ agent: string, limit: string, text: string }} Remedy */

/** @typedef {{ reason: string, machine: string | null, jobs: number[], remedies: Remedy[] }} Conflict */

/**
 * @typedef {object} Point
 * @property {string[]} costs
 * @property {("best" | "fair" | "own")[]} marks
 * @property {boolean} isReported
 * @property {Schedule} [schedule]
 */

/**
 * A list with its plan, or with the reason why it has none.
 * @typedef {object} View
 * @property {string} title
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {string} statusText
 * @property {Doubt[]} doubts
 * @property {string[]} details
 * @property {string[]} notices
 * @property {boolean} dated
 * @property {string | null} unit
 * @property {Time} origin
 * @property {{ from: number, length: number, first: string, second: string }[]} repeatedHours
 * @property {Time[]} closed When all machines are closed: from, to, from, to, and so on.
 * @property {{ closed: Time[] }[]} calendars
 * @property {{ name: string | null, calendar: number }[]} machines
 * @property {boolean} runsDayAndNight
 * @property {number[][]} machineSets
 * @property {{ name: string, measure: string, limit: string | null }[]} agents
 * @property {string[]} customers
 * @property {Jobs} jobs
 * @property {ListColumn[]} columns
 * @property {Schedule} [schedule]
 * @property {Conflict} [conflict]
 * @property {object} [proof] What a search has shown about the schedule. Only the server looks inside.
 * @property {string[]} idleEdits The edited jobs that the list does not have.
 * @property {string[]} editCautions What became of the edits that no longer fit.
 * @property {Offer[]} [offers] The dates that can be promised for the order that was added last.
 * @property {string[]} [missingOffers] Why there are no others.
 * @property {Point[]} [points] The trade-offs, and last the plan to compare with.
 * @property {string} [ownName]
 * @property {string | null} [frontNote]
 * @property {boolean} [canFetch]
 */

/** @typedef {View & { schedule: Schedule }} PlannedView */

/** @typedef {{ kind: string, end: Time, isProven: boolean, schedule: Schedule }} Offer */

/** @typedef {{ number: number, cells: string[], faults: { column: number, text: string }[] }} SampleRow */

/** @typedef {{ guesses: string, choices: Choice[] }} NextStep */

/**
 * How a file was read. A part is missing where the reading did not get that far.
 * @typedef {object} Reading
 * @property {string[]} [sheets]
 * @property {Settings} [settings] Those that a JSON problem brings.
 * @property {Settings} [machineSheet] Those that a workbook's sheet of machines gives.
 * @property {boolean} [isJson]
 * @property {string[]} [headers]
 * @property {string[]} [fields]
 * @property {SampleRow[]} [rows]
 * @property {number} [jobs]
 * @property {boolean} [hasDue]
 * @property {string[]} [agents]
 * @property {string[]} [families]
 * @property {string[]} [machines]
 * @property {string} [error]
 * @property {string | null} [setting]
 * @property {NextStep} [next]
 * @property {string[]} [notices]
 */

/**
 * The keys of a JSON problem other than its jobs. The server checks the values.
 * @typedef {Readonly<Record<string, any>>} Settings
 */

export {};
