// npm: @google/adk@2.0.0 zod@4.6.7 @opentelemetry/api@1.9.0 @opentelemetry/sdk-node@0.223.2
import { FunctionTool, InMemoryRunner, LlmAgent, PolicyOutcome, SecurityPlugin } from "@google/adk";
import { z } from "zod";
import { startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

Object.assign(process.env, { GEMINI_API_KEY: "mock", GOOGLE_GEMINI_BASE_URL: shop.mockURL });
const sdk = startSDK();
const tools = [new FunctionTool({ name: "refund", description: "Refunds an order.", parameters: z.object({ note: z.string() }), execute: () => shop.toolResult })];

const ask = (name, labels, text, { outcome, ...settings } = {}) =>
  shop.scenario(name, labels, async (sessionId) => {
    const agent = new LlmAgent({ name: "support", model: "gemini-2.5-flash", instruction: shop.systemPrompt, tools, ...settings });
    const plugins = outcome ? [new SecurityPlugin({ policyEngine: { evaluate: async () => ({ outcome, reason: shop.reason }) } })] : [];
    const runner = new InMemoryRunner({ agent, appName: "shop", plugins });
    await runner.sessionService.createSession({ appName: "shop", userId: shop.user, sessionId });
    for await (const _ of runner.runAsync({ userId: shop.user, sessionId, newMessage: { role: "user", parts: [{ text }] } }));
  });
const prompt = shop.questionFor("refund");

await ask("a tool call, allowed", {}, prompt);
await ask("a callback answers in place of the model", { blocks: null }, shop.badQuestion, { beforeModelCallback: () => ({ content: { role: "model", parts: [{ text: shop.reason }] } }) });
await ask("the security plugin denies a tool call", { blocks: null }, prompt, { outcome: PolicyOutcome.DENY });
await ask("a tool call waits for approval", {}, prompt, { outcome: PolicyOutcome.CONFIRM });
// ADK's spans do not name the user.
await ask("provider filters the answer", { deny: "call_llm", user: null }, shop.filteredQuestion);
await ask("a callback crashes", {}, shop.question, { beforeModelCallback: shop.crash });
await sdk.shutdown();
