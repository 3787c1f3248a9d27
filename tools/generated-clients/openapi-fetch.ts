// Calls the API through the types that openapi-typescript generates.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import type { components, paths } from "./artifacts/schema.js";

type Schemas = components["schemas"];

const client = createClient<paths>({ baseUrl: process.env.TURNWISE_URL });

const jobs: Schemas["Job"][] = [
  { id: "a", agent: "A", duration: 2, due: 2, quantity: 2.5, weight: null, machine: ["P"] },
  { id: "b", agent: "B", duration: "180 min", due: 3, other: { Part: "Hinge" }, machine: "P" },
];
const problem: Schemas["Problem"] = { jobs, unit: "h", count: null, machines: { P: { shifts: null } } };

const solved = await client.POST("/api/solve", { body: problem });
const cost: number | undefined = solved.data?.costs?.B;
const ids: (string | undefined)[] | undefined = solved.data?.schedule?.map((entry) => entry.id);
assert.equal(cost, 2);
assert.deepEqual(ids, ["a", "b"]);

const bare = await client.POST("/api/solve", { body: [{ duration: 4 }] });
assert.equal(bare.data?.objective, 4);

const refused = await client.POST("/api/front", { body: { jobs: [{ duration: 1 }], maintainEvery: 0 } });
assert.equal(refused.error?.setting, "maintainEvery");

assert.equal((await client.HEAD("/health")).response.status, 200);

// The types are neither too strict nor empty.
export const least: Schemas["Result"] = { version: 1, status: "unknown" };
// @ts-expect-error A duration is no flag.
export const wrongJob: Schemas["Problem"] = { jobs: [{ duration: true }] };
// @ts-expect-error There is no such setting.
export const wrongKey: Schemas["Problem"] = { jobs, colour: "red" };
