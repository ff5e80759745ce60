// npm: @mastra/core@1.85.0 @mastra/observability@1.23.1 @mastra/otel-exporter@1.5.1 @opentelemetry/exporter-trace-otlp-http@0.223.2 @opentelemetry/exporter-logs-otlp-http@0.223.2 @ai-sdk/openai@3.0.141 zod@4.6.7
import { createOpenAI } from "@ai-sdk/openai";
import { Mastra } from "@mastra/core";
import { Agent } from "@mastra/core/agent";
import { RegexFilterProcessor } from "@mastra/core/processors";
import { InMemoryStore } from "@mastra/core/storage";
import { createTool } from "@mastra/core/tools";
import { Observability } from "@mastra/observability";
import { OtelExporter } from "@mastra/otel-exporter";
import { z } from "zod";
import * as shop from "../rig/shop.js";

process.env.MASTRA_TELEMETRY_DISABLED = "1";
const exporter = new OtelExporter({ provider: { custom: { endpoint: `${shop.mockURL}/v1/traces`, protocol: "http/json" } } });
const observability = new Observability({ configs: { shop: { serviceName: "shop", exporters: [exporter] } } });
const mastra = new Mastra({ observability, storage: new InMemoryStore() });

const model = createOpenAI(shop.openAI).chat(shop.model);
const refund = (more) => ({ refund: createTool({ id: "refund", description: "Refunds an order.", inputSchema: z.object({ note: z.string() }), execute: () => shop.toolResult, ...more }) });
const check = (processInput) => [{ id: "check", processInput }];
const filter = (strategy, word) => [new RegexFilterProcessor({ strategy, rules: [{ name: "codeword", pattern: new RegExp(word, "g") }] })];

const ask = (name, labels, question, settings) =>
  shop.scenario(name, labels, (sessionId) => {
    const agent = new Agent({ id: sessionId, name: "Support", instructions: shop.systemPrompt, model, ...settings });
    mastra.addAgent(agent);
    return agent.generate(question, { tracingOptions: { metadata: { userId: shop.user, sessionId } } });
  });
const prompt = shop.questionFor("refund");
const tripped = { deny: "processor|agent" };

await ask("a tool call, allowed", {}, prompt, { tools: refund(), inputProcessors: check(({ messages }) => messages) });
await ask("own processor aborts", tripped, shop.badQuestion, { inputProcessors: check(({ abort }) => abort(shop.reason)) });
await ask("the regex filter blocks the prompt", tripped, shop.badQuestion, { inputProcessors: filter("block", shop.canaries.evidence) });
await ask("the regex filter blocks the answer", tripped, shop.question, { outputProcessors: filter("block", shop.canaries.answer) });
await ask("the regex filter redacts", {}, shop.badQuestion, { inputProcessors: filter("redact", shop.canaries.evidence) });
await ask("a tool call waits for approval", { decisions: { "^invoke_agent": "approval" } }, prompt, { tools: refund({ requireApproval: true }) });
await ask("provider filters the answer", { deny: "chat|agent|model" }, shop.filteredQuestion);
await ask("own processor crashes", { decisions: { "^processor_run check": "error" } }, shop.question, { inputProcessors: check(shop.crash) });
await observability.shutdown();
process.exit();
