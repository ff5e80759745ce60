// Reads OTLP requests in either encoding, and merges them into one of OTLP/JSON.
import root from "@opentelemetry/otlp-transformer/build/src/generated/root.js";
import { canaries } from "./shop.js";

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

// A coding agent's own instructions and tools run to many pages. Their first words, and the lines that we planted, are enough.
const proseKeys = /^(request_text|gen_ai\.(input\.messages|system_instructions|(tool|agent)\.description|tool\.definitions))$/;
const isPlanted = (line) => Object.values(canaries).some((word) => line.includes(word));
const shorten = (text) => (text.length > 300 ? [`${text.slice(0, 60)}…`, ...text.split("\n").filter(isPlanted)].join("\n") : text);

function withoutProse(attribute) {
  const text = proseKeys.test(attribute?.key) && attribute.value?.stringValue;
  if (!text || text.length < 400) return attribute;
  if (!/^[[{]/.test(text)) return { ...attribute, value: { stringValue: shorten(text) } };
  const parts = attribute.key.endsWith("definitions") ? JSON.parse(text).slice(0, 1) : JSON.parse(text);
  return { ...attribute, value: { stringValue: JSON.stringify(parts, (_, part) => (typeof part === "string" ? shorten(part) : part)) } };
}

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
  return JSON.parse(JSON.stringify(request), (key, value) => (isNoise(key, value) ? undefined : withoutProse(value)));
}

function entry(map, object, empty) {
  const key = JSON.stringify(object);
  if (!map.has(key)) map.set(key, empty);
  return map.get(key);
}

export const itemsOf = ({ resources, scopes, items }, request) =>
  request[resources].flatMap((group) => group[scopes]).flatMap((scoped) => scoped[items]);
