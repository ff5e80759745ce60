// Turns a program's labels, which name spans and keys by pattern, into expectations that name them by id.
import { canaries, email } from "./shop.js";

const startOf = (item) => Number(BigInt(item.startTimeUnixNano ?? item.observedTimeUnixNano ?? item.timeUnixNano) / 1000000n);

const text = (item, ...keys) => item.attributes?.find(({ key }) => keys.includes(key))?.value.stringValue;

// A coding agent chooses its own ids, and its records often have no trace. Such a case goes by its conversation.
function resolveByRecord({ name, record, blocks = 1 }, records) {
  const found = records.find((item) => text(item, "event.name") === record);
  if (!found) throw new Error(`${name}: no record is named ${record}`);
  return { name, blocks, user: text(found, "user.id"), session: text(found, "session.id", "conversation.id") };
}

function resolve({ name, from, deny, decisions, blocks, ownIds, ...who }, own) {
  const named = (pattern) => {
    const found = own.filter((span) => new RegExp(pattern).test(span.name));
    if (found.length === 0) throw new Error(`${name}: no span is named ${pattern}`);
    return found;
  };
  const denied = deny ? named(deny) : [];
  const size = (span) => own.filter((other) => other.traceId === span.traceId).length;
  const [main] = denied.length > 0 ? denied : own.toSorted((a, b) => size(b) - size(a));
  if (ownIds) who = { session: text(main, "gen_ai.conversation.id") };
  return {
    name,
    trace_id: main?.traceId,
    blocks: blocks === undefined ? Number(Boolean(deny)) : blocks,
    deny: deny && denied.map((span) => span.spanId),
    decisions: decisions && Object.fromEntries(Object.entries(decisions).flatMap(([pattern, decision]) => named(pattern).map((span) => [span.spanId, decision]))),
    ...Object.fromEntries(Object.entries(who).filter(([, id]) => id)),
  };
}

const kept = /^(gen_ai\.(request|response)\.model|gen_ai\.usage\.(input|output)_tokens|llm\.model_name|llm\.token_count\.(prompt|completion)|model|(input|output)_tokens)$/;
const harmless = /^(gen_ai\.(operation\.name|provider\.name|system|tool\.name)|openinference\.span\.kind|(user|session)\.id|tool_name|function_name)$/;

export function expectation(provenance, cases, spans, records) {
  const sent = JSON.stringify([spans, records]);
  const keys = [...new Set([...spans, ...records].flatMap((item) => item.attributes ?? []).map(({ key }) => key))].sort();
  return {
    provenance: `captured: ${provenance}, against a mock model; model-labelled`,
    email,
    canaries: Object.fromEntries(Object.entries(canaries).filter(([, word]) => sent.includes(word))),
    keep: keys.filter((key) => kept.test(key)),
    harmless: keys.filter((key) => harmless.test(key)),
    cases: cases.map((labels, i) => {
      const during = (item) => startOf(item) >= labels.from && startOf(item) < (cases[i + 1]?.from ?? Infinity);
      return labels.record ? resolveByRecord(labels, records.filter(during)) : resolve(labels, spans.filter(during));
    }),
  };
}
