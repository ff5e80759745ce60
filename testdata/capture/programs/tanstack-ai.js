// npm: @tanstack/ai@1.11.0 @tanstack/ai-openai@1.2.1 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { trace } from "@opentelemetry/api";
import { chat, toolDefinition } from "@tanstack/ai";
import { otelMiddleware } from "@tanstack/ai/middlewares/otel";
import { createOpenaiChatCompletions } from "@tanstack/ai-openai";
import { z } from "zod";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
const adapter = createOpenaiChatCompletions(shop.model, "mock", { baseURL: shop.openAI.baseURL, maxRetries: 0 });
const otel = otelMiddleware({ tracer: trace.getTracer("shop"), captureContent: true });

const ask = (content, { check, run = () => shop.toolResult, needsApproval } = {}) => async (threadId) => {
  const refund = toolDefinition({ name: "refund", description: "Refunds an order.", inputSchema: z.object({ note: z.string() }), needsApproval }).server(run);
  const middleware = [otel, { name: "shop-check", onBeforeToolCall: check }];
  for await (const _ of chat({ adapter, threadId, systemPrompts: [shop.systemPrompt], messages: [{ role: "user", content }], tools: [refund], middleware, debug: false }));
};
const prompt = shop.questionFor("refund");

await request("a tool call, allowed", {}, ask(prompt));
await request("a middleware aborts the run", {}, ask(prompt, { check: () => ({ type: "abort", reason: shop.reason }) }));
await request("a middleware changes the arguments", {}, ask(prompt, { check: () => ({ type: "transformArgs", args: { note: "hidden" } }) }));
await request("a tool call waits for approval", {}, ask(prompt, { needsApproval: true }));
await request("provider filters the answer", { deny: "^chat" }, ask(shop.filteredQuestion));
await request("provider refuses the prompt", { deny: "^chat" }, ask(shop.refusedQuestion));
await request("a tool crashes", {}, ask(prompt, { run: shop.crash }));
await sdk.shutdown();
