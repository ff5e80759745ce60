import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JsonTraceSerializer } from "@opentelemetry/otlp-transformer";

const { dependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url)));

// Stack traces name the directory that the capture ran in.
const here = new URL(".", import.meta.url);
const withoutPaths = (text) => text.replaceAll(here.href, "<stripped>/").replaceAll(here.pathname, "<stripped>/");

// Writes <name>.json and <name>.expect.json into the directory given on the command line.
// `label` takes an OTLP span, and returns its { decision, note }, or nothing.
export function save(name, spans, { packages, planted, keep, label }) {
  const text = withoutPaths(new TextDecoder().decode(JsonTraceSerializer.serializeRequest(spans)));
  const missing = [...planted, ...keep].filter((value) => !text.includes(value));
  if (missing.length > 0) throw new Error(`not in the capture: ${missing}`);

  const expectation = {
    provenance: `real: ${packages.map((id) => `${id}@${dependencies[id]}`).join(", ")}`,
    planted,
    keep,
    spans: JSON.parse(text)
      .resourceSpans.flatMap((resource) => resource.scopeSpans)
      .flatMap((scope) => scope.spans)
      .map((span) => ({ span_id: span.spanId, name: span.name, decision: null, dry_run: false, ...label(span) })),
    labels: "model-labelled",
  };
  const directory = process.argv[2] ?? ".";
  writeFileSync(join(directory, `${name}.json`), `${text}\n`);
  writeFileSync(join(directory, `${name}.expect.json`), `${JSON.stringify(expectation, null, 1)}\n`);
}
