// npm: @langfuse/langchain@5.11.1 @langfuse/otel@5.11.1 @langfuse/tracing@5.11.1 langchain@1.6.7 @langchain/core@1.5.1 @langchain/langgraph@1.7.5 @langchain/openai@1.5.8 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2 @opentelemetry/exporter-trace-otlp-http@0.223.2 @opentelemetry/core@2.12.2 @opentelemetry/sdk-trace-base@2.12.2
import { CallbackHandler } from "@langfuse/langchain";
import { LangfuseSpanProcessor } from "@langfuse/otel";
import { runCases } from "../rig/langchain.js";
import { startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const processor = new LangfuseSpanProcessor({ baseUrl: shop.mockURL, publicKey: "mock", secretKey: "mock", shouldExportSpan: () => true });
const sdk = startSDK({ spanProcessors: [processor] });
const labels = {
  blocked: { deny: "PIIMiddleware|LangGraph" },
  waiting: { decisions: { HumanInTheLoop: "approval" } },
  rejected: { deny: "HumanInTheLoop|LangGraph" },
  filtered: { blocks: null },
};
await runCases(labels, [new CallbackHandler()]);
await sdk.shutdown();
