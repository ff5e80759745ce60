// npm: genkit@1.42.0 @genkit-ai/compat-oai@1.42.0 @opentelemetry/api@1.10.0 @opentelemetry/exporter-trace-otlp-http@0.52.1 @opentelemetry/sdk-trace-base@1.25.1
import { openAI } from "@genkit-ai/compat-oai/openai";
import { trace } from "@opentelemetry/api";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { genkit, z } from "genkit/beta";
import { enableTelemetry } from "genkit/tracing";
import * as shop from "../rig/shop.js";

const processor = new BatchSpanProcessor(new OTLPTraceExporter());
await enableTelemetry({ spanProcessors: [processor], autoDetectResources: false });
const ai = genkit({ plugins: [openAI({ ...shop.openAI, maxRetries: 0 })], model: openAI.model(shop.model) });
const definition = { description: "Refunds an order.", inputSchema: z.object({ note: z.string() }) };
const refund = ai.defineTool({ name: "refund", ...definition }, async () => shop.toolResult);
const careful = ai.defineTool({ name: "refund_carefully", ...definition }, async (_, { interrupt }) => interrupt({ why: shop.reason }));

const ask = (name, labels, question, settings) =>
  shop.scenario(name, labels, (session) =>
    ai.defineFlow(`support-${session}`, async (prompt) => {
      trace.getActiveSpan().setAttributes({ "user.id": shop.user, "session.id": session });
      return (await ai.generate({ system: shop.systemPrompt, prompt, ...settings })).text;
    })(question),
  );
const blocked = { deny: "generate|support|gpt" };

await ask("a tool call, allowed", {}, shop.questionFor("refund"), { tools: [refund] });
await ask("own middleware blocks", blocked, shop.badQuestion, { use: [async () => ({ finishReason: "blocked", finishMessage: shop.reason })] });
await ask("a tool call waits for approval", { decisions: { "^refund": "approval" } }, shop.questionFor("refund_carefully"), { tools: [careful] });
await ask("provider filters the answer", blocked, shop.filteredQuestion);
await ask("own middleware crashes", {}, shop.question, { use: [async () => shop.crash()] });
await processor.shutdown();
process.exit();
