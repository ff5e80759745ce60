// npm: ai@7.0.185 @ai-sdk/otel@1.0.185 @ai-sdk/openai@3.0.141 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { createOpenAI } from "@ai-sdk/openai";
import { OpenTelemetry } from "@ai-sdk/otel";
import { generateText, isStepCount, registerTelemetry, tool, wrapLanguageModel } from "ai";
import { z } from "zod";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
registerTelemetry(new OpenTelemetry());

const model = createOpenAI(shop.openAI).chat(shop.model);
const refund = (more) => ({ refund: tool({ description: "Refunds an order.", inputSchema: z.object({ note: z.string() }), execute: () => shop.toolResult, ...more }) });
const ask = (options) => generateText({ model, system: shop.systemPrompt, stopWhen: isStepCount(3), maxRetries: 0, ...options });
const prompt = shop.questionFor("refund");

await request("a tool call, allowed", {}, () => ask({ prompt, tools: refund() }));
let waiting;
await request("a tool call waits for approval", { decisions: { "^invoke_agent": "approval" } }, async () => {
  waiting = await ask({ prompt, tools: refund({ needsApproval: true }) });
});
await request("the person refuses it", { deny: "^invoke_agent" }, () => {
  const { approvalId } = waiting.content.find((part) => part.type === "tool-approval-request");
  const refusal = { role: "tool", content: [{ type: "tool-approval-response", approvalId, approved: false, reason: shop.reason }] };
  return ask({ messages: [{ role: "user", content: prompt }, ...waiting.response.messages, refusal], tools: refund({ needsApproval: true }) });
});
await request("a policy denies a tool call", { deny: "^invoke_agent" }, () => ask({ prompt, tools: refund(), toolApproval: { refund: () => ({ type: "denied", reason: shop.reason }) } }));
await request("provider filters the answer", { deny: "^chat|^invoke_agent" }, () => ask({ prompt: shop.filteredQuestion }));
await request("provider refuses the prompt", { deny: "^chat|^invoke_agent" }, () => ask({ prompt: shop.refusedQuestion }));
await request("a tool crashes", {}, () => ask({ prompt, tools: refund({ execute: shop.crash }) }));
await request("own middleware crashes", {}, () => ask({ prompt, model: wrapLanguageModel({ model, middleware: { wrapGenerate: shop.crash } }) }));
await sdk.shutdown();
