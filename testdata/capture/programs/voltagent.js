// npm: @voltagent/core@2.10.0 ai@6.0.347 @ai-sdk/openai@3.0.141 zod@4.6.7 @opentelemetry/api@1.9.1 @opentelemetry/sdk-trace-base@2.12.2 @opentelemetry/exporter-trace-otlp-http@0.223.2
import { text } from "node:stream/consumers";
import { createOpenAI } from "@ai-sdk/openai";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { z } from "zod";
import * as shop from "../rig/shop.js";

// Outside production, importing VoltAgent downloads a list of models.
process.env.NODE_ENV = "production";
const volt = await import("@voltagent/core");

const processor = new BatchSpanProcessor(new OTLPTraceExporter());
const observability = new volt.VoltAgentObservability({ serviceName: "shop", voltOpsSync: { sampling: { strategy: "never" } }, spanProcessors: [processor] });
const model = createOpenAI(shop.openAI).chat(shop.model);
const refund = (more) => [volt.createTool({ name: "refund", description: "Refunds an order.", parameters: z.object({ note: z.string() }), execute: () => shop.toolResult, ...more })];
const check = (handler, more) => [{ id: "check", name: "check", handler, ...more }];
const pass = () => ({ pass: true });

const ask = (name, labels, question, { stream, ...settings } = {}) =>
  shop.scenario(name, labels, async (conversationId) => {
    const agent = new volt.Agent({ name: "Support", instructions: shop.systemPrompt, model, memory: false, observability, maxRetries: 0, ...settings });
    const options = { userId: shop.user, conversationId };
    await (stream ? text((await agent.streamText(question, options)).textStream) : agent.generateText(question, options));
  });
const prompt = shop.questionFor("refund");
const deny = () => {
  throw new volt.ToolDeniedError({ toolName: "refund", message: shop.reason, code: "TOOL_FORBIDDEN", httpStatus: 403 });
};

await ask("a tool call, allowed", { decisions: { "^guardrail": "allow" } }, prompt, { tools: refund(), inputGuardrails: check(pass) });
await ask("a guardrail blocks", { deny: "^guardrail" }, shop.badQuestion, { inputGuardrails: check(() => ({ pass: false, message: shop.reason })) });
await ask("a guardrail redacts", { decisions: { "^guardrail": "mask" } }, shop.question, { outputGuardrails: [volt.createEmailRedactorGuardrail()] });
await ask("a guardrail aborts a stream", { deny: "^guardrail.*stream" }, shop.question, { stream: true, outputGuardrails: check(pass, { streamHandler: ({ abort }) => abort(shop.reason) }) });
await ask("a hook denies a tool call", { deny: "refund|Support" }, prompt, { tools: refund(), hooks: { onToolStart: deny } });
await ask("a tool call waits for approval", {}, prompt, { tools: refund({ needsApproval: true }) });
await ask("provider filters the answer", { deny: "^llm|Support" }, shop.filteredQuestion);
await ask("a guardrail crashes", { decisions: { "^guardrail": "error" } }, shop.question, { inputGuardrails: check(shop.crash) });
await processor.shutdown();
process.exit();
