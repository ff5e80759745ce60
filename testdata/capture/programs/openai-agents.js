// npm: @openai/agents-core@0.20.0 @openai/agents-openai@0.20.0 @arizeai/openinference-instrumentation-openai-agents@0.2.15 openai@7.74.1 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { OpenAIAgentsInstrumentation } from "@arizeai/openinference-instrumentation-openai-agents";
import * as agents from "@openai/agents-core";
import { OpenAIChatCompletionsModel } from "@openai/agents-openai";
import OpenAI from "openai";
import { z } from "zod";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
// This replaces the SDK's own trace processors, so nothing is sent to OpenAI.
new OpenAIAgentsInstrumentation().manuallyInstrument(agents);

const model = new OpenAIChatCompletionsModel(new OpenAI({ ...shop.openAI, maxRetries: 0 }), shop.model);
const check = (judge) => [{ name: "check", runInParallel: false, execute: async () => ({ tripwireTriggered: judge(), outputInfo: shop.reason }) }];
const refund = (more) => [agents.tool({ name: "refund", description: "Refunds an order.", parameters: z.object({ note: z.string() }), execute: () => shop.toolResult, ...more })];
const toolCheck = (behavior) => ({ inputGuardrails: [agents.defineToolInputGuardrail({ name: "tool_check", run: async () => ({ behavior }) })] });
const ask = (name, labels, question, settings) =>
  request(name, labels, () => agents.run(new agents.Agent({ name: "Support", instructions: shop.systemPrompt, model, ...settings }), question));
const prompt = shop.questionFor("refund");

await ask("a tool call, allowed", { decisions: { "^check": "allow" } }, prompt, { tools: refund(), inputGuardrails: check(() => false) });
await ask("an input guardrail trips", { deny: "^check" }, shop.badQuestion, { inputGuardrails: check(() => true) });
await ask("an output guardrail trips", { deny: "^check" }, shop.question, { outputGuardrails: check(() => true) });
await ask("a tool guardrail trips", { deny: "refund|Support" }, prompt, { tools: refund(toolCheck({ type: "throwException" })) });
await ask("a tool guardrail rejects the content", { blocks: null }, prompt, { tools: refund(toolCheck({ type: "rejectContent", message: shop.reason })) });
await ask("a tool call waits for approval", {}, prompt, { tools: refund({ needsApproval: true }) });
await ask("provider filters the answer", { deny: "generation" }, shop.filteredQuestion);
await ask("a guardrail crashes", { decisions: { "^check": "error" } }, shop.question, { inputGuardrails: check(shop.crash) });
await sdk.shutdown();
