// npm: @strands-agents/sdk@1.16.0 openai@6.49.0 zod@4.6.7 @modelcontextprotocol/sdk@1.32.3 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { Agent, InterventionActions as actions, InterventionHandler, tool } from "@strands-agents/sdk";
import { OpenAIModel } from "@strands-agents/sdk/models/openai";
import { z } from "zod";
import { startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
const model = new OpenAIModel({ api: "chat", modelId: shop.model, apiKey: "mock", clientConfig: { baseURL: shop.openAI.baseURL, maxRetries: 0 } });
const tools = [tool({ name: "refund", description: "Refunds an order.", inputSchema: z.object({ note: z.string() }), callback: () => shop.toolResult })];

// The SDK looks for a handler's methods on its prototype.
function intervention(methods) {
  class Check extends InterventionHandler {
    name = "check";
  }
  Object.assign(Check.prototype, methods);
  return new Check();
}

const ask = (name, labels, question, methods) =>
  shop.scenario(name, labels, (session) => {
    const traceAttributes = { "user.id": shop.user, "session.id": session };
    return new Agent({ model, tools, systemPrompt: shop.systemPrompt, printer: false, traceAttributes, interventions: [intervention(methods)] }).invoke(question);
  });
const prompt = shop.questionFor("refund");
const deny = () => actions.deny(shop.reason);

await ask("a tool call, allowed", {}, prompt);
await ask("an intervention denies a model call", { blocks: null }, shop.badQuestion, { beforeModelCall: deny });
await ask("an intervention denies a tool call", { blocks: null }, prompt, { beforeToolCall: deny });
await ask("an intervention changes the arguments", {}, prompt, { beforeToolCall: () => actions.transform(({ toolUse }) => (toolUse.input = { note: "hidden" })) });
await ask("a tool call waits for approval", { decisions: { loop_cycle: "approval" } }, prompt, { beforeToolCall: () => actions.confirm(shop.reason) });
await ask("provider filters the answer", { deny: "^chat|^invoke_agent" }, shop.filteredQuestion);
await ask("an intervention crashes", {}, shop.question, { beforeModelCall: shop.crash });
await sdk.shutdown();
