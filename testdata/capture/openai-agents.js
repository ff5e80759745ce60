import { OpenAIAgentsInstrumentation } from "@arizeai/openinference-instrumentation-openai-agents";
import * as agents from "@openai/agents-core";
import { OpenAIChatCompletionsModel } from "@openai/agents-openai";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import OpenAI from "openai";
import { startMock } from "./mock-openai.js";
import { save } from "./save.js";

const email = "teo.marchetti52@example.net";
const ssn = "365-42-8817";
const order = "ORD-2026-408215";

const baseURL = await startMock(() => ({ content: `Order ${order} ships to ${email}` }));

const exporter = new InMemorySpanExporter();
const tracerProvider = new NodeTracerProvider({
  resource: resourceFromAttributes({ "service.name": "support-bot" }),
  spanProcessors: [new SimpleSpanProcessor(exporter)],
});
tracerProvider.register();
// This replaces the SDK's own trace processors, so nothing is sent to OpenAI.
new OpenAIAgentsInstrumentation({ tracerProvider }).manuallyInstrument(agents);

const model = new OpenAIChatCompletionsModel(new OpenAI({ baseURL, apiKey: "mock" }), "gpt-4o-mini");
const guardrail = (name, tripwireTriggered) => ({ name, runInParallel: false, execute: async () => ({ tripwireTriggered, outputInfo: {} }) });

const runs = [
  { inputGuardrails: [guardrail("on_topic", false)], outputGuardrails: [guardrail("polite", false)] },
  { inputGuardrails: [guardrail("jailbreak_check", true)] },
  { outputGuardrails: [guardrail("pii_in_answer", true)] },
  { inputGuardrails: [{ name: "remote_check", runInParallel: false, execute: () => Promise.reject(new Error("moderation service timed out")) }] },
];
for (const guardrails of runs) {
  const agent = new agents.Agent({ name: "Helpdesk", instructions: "Help with orders.", model, ...guardrails });
  await agents.run(agent, `Where is ${order}? My SSN is ${ssn}`).catch((error) => console.error(`refused: ${error.message}`));
}
await tracerProvider.forceFlush();

const labels = {
  on_topic: { decision: "allow" },
  polite: { decision: "allow" },
  jailbreak_check: { decision: "deny" },
  pii_in_answer: { decision: "deny", note: "the enclosing spans are ERROR, and must not count again" },
  remote_check: { decision: "error", note: "a crash leaves guardrail.triggered false" },
};
save("openai-agents", exporter.getFinishedSpans(), {
  packages: ["@openai/agents-core", "@openai/agents-openai", "@arizeai/openinference-instrumentation-openai-agents"],
  planted: [email, ssn],
  keep: [order, "gpt-4o-mini"],
  label: (span) => labels[span.name],
});
process.exit();
