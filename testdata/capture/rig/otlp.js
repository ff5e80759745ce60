// Reads OTLP requests in either encoding, and merges them into one of OTLP/JSON.
import root from "@opentelemetry/otlp-transformer/build/src/generated/root.js";

const { trace, logs } = root.opentelemetry.proto.collector;
export const signals = {
  traces: { message: trace.v1.ExportTraceServiceRequest, resources: "resourceSpans", scopes: "scopeSpans", items: "spans" },
  logs: { message: logs.v1.ExportLogsServiceRequest, resources: "resourceLogs", scopes: "scopeLogs", items: "logRecords" },
};

const hexIds = (key, value) => (/^(trace|span|parentSpan)Id$/.test(key) ? Buffer.from(value, "base64").toString("hex") : value);

export function decode({ message }, type, body) {
  if (type.includes("json")) return JSON.parse(body);
  return JSON.parse(JSON.stringify(message.toObject(message.decode(body), { longs: String, bytes: String })), hexIds);
}

const machineKeys = /^(host\.|process\.|os\.|container\.|device\.|server\.address|service\.instance\.id)/;
const isNoise = (key, value) => (key.startsWith("dropped") && !value) || (["events", "links"].includes(key) && value?.length === 0);

export function merge({ resources, scopes, items }, requests) {
  const merged = new Map();
  for (const group of requests.flatMap((request) => request[resources] ?? [])) {
    const resource = { attributes: (group.resource?.attributes ?? []).filter(({ key }) => !machineKeys.test(key)) };
    const byScope = entry(merged, resource, new Map());
    for (const scoped of group[scopes] ?? []) entry(byScope, scoped.scope ?? {}, []).push(...(scoped[items] ?? []));
  }
  const request = {
    [resources]: [...merged].map(([resource, byScope]) => ({
      resource: JSON.parse(resource),
      [scopes]: [...byScope].map(([scope, list]) => ({ scope: JSON.parse(scope), [items]: list })),
    })),
  };
  return JSON.parse(JSON.stringify(request), (key, value) => (isNoise(key, value) ? undefined : value));
}

function entry(map, object, empty) {
  const key = JSON.stringify(object);
  if (!map.has(key)) map.set(key, empty);
  return map.get(key);
}

export const itemsOf = ({ resources, scopes, items }, request) =>
  request[resources].flatMap((group) => group[scopes]).flatMap((scoped) => scoped[items]);
