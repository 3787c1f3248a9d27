// Calls the API through the SDK that @hey-api/openapi-ts generates.
import assert from "node:assert/strict";
import { client } from "./artifacts/hey-api/client.gen.js";
import { check, front, health, healthHead, promise, solve } from "./artifacts/hey-api/index.js";
import type { Job, Problem, Result } from "./artifacts/hey-api/index.js";

client.setConfig({ baseUrl: process.env.TURNWISE_URL });

const jobs: Job[] = [
  { id: "a", agent: "A", duration: 2, due: 2, quantity: 2.5, weight: null, machine: ["P"] },
  { id: "b", agent: "B", duration: "180 min", due: 3, other: { Part: "Hinge" }, machine: "P" },
];
const problem = { jobs, unit: "h", count: null, machines: { P: { shifts: null } } } satisfies Problem;

const solved = await solve({ body: problem, throwOnError: true });
const cost: number | undefined = solved.data.costs?.B;
const sequence: string[] | undefined = solved.data.machines?.[0].sequence;
assert.equal(solved.data.status, "optimal");
assert.equal(cost, 2);
assert.deepEqual(sequence, ["a", "b"]);

const traded = await front({ body: problem, throwOnError: true });
assert.equal(traded.data.points?.length, 2);

const checked = await check({ body: { jobs, unit: "hours", order: ["b", { id: "a" }] }, throwOnError: true });
assert.deepEqual(checked.data.costs, { A: 3, B: 0 });

const next = await solve({ body: { ...problem, previous: solved.data, then: ["moves"] }, throwOnError: true });
assert.deepEqual(next.data.costs, solved.data.costs);

const promised = await promise({ body: { ...problem, job: "b" }, throwOnError: true });
assert.equal(promised.data.offers?.find((offer) => offer.kind === "earliest")?.end, 3);

const bare = await solve({ body: [{ duration: 4 }], throwOnError: true });
assert.equal(bare.data.objective, 4);

const refused = await solve({ body: { jobs: [{ duration: 1 }], maintainEvery: 0 } });
assert.equal(refused.error?.status, 400);
assert.equal(refused.error?.setting, "maintainEvery");

assert.equal((await health()).data?.status, "ok");
assert.equal((await healthHead()).response.status, 200);

// The types are neither too strict nor empty.
export const least: Result = { version: 1, status: "unknown" };
// @ts-expect-error A duration is no flag.
export const wrongJob: Problem = { jobs: [{ duration: true }] };
// @ts-expect-error There is no such setting.
export const wrongKey: Problem = { jobs, colour: "red" };
