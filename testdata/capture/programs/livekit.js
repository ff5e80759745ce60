// npm: @livekit/agents@1.9.0 @livekit/agents-plugin-openai@1.9.0 @livekit/rtc-node@1.1.0 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { initializeLogger, llm, telemetry, voice } from "@livekit/agents";
import { LLM } from "@livekit/agents-plugin-openai";
import { trace } from "@opentelemetry/api";
import { z } from "zod";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
initializeLogger({ pretty: false, level: "silent" });
telemetry.setTracerProvider(trace.getTracerProvider().getDelegate());

const ask = (userInput, execute = async () => shop.toolResult) => async () => {
  const refund = llm.tool({ description: "Refunds an order.", parameters: z.object({ note: z.string() }), execute });
  const session = new voice.AgentSession({ llm: new LLM({ ...shop.openAI, model: shop.model }), vad: null, turnHandling: { turnDetection: "manual" } });
  await session.start({ agent: new voice.Agent({ instructions: shop.systemPrompt, tools: { refund } }) });
  await session.run({ userInput }).wait().finally(() => session.close());
};

await request("a tool call, allowed", {}, ask(shop.questionFor("refund")));
await request("provider filters the answer", { blocks: null }, ask(shop.filteredQuestion));
await request("provider refuses the prompt", { deny: "^llm" }, ask(shop.refusedQuestion));
await request("a tool crashes", {}, ask(shop.questionFor("refund"), async () => shop.crash()));
await sdk.shutdown();
process.exit();
