// npm: @arizeai/openinference-instrumentation-langchain@4.2.1 langchain@1.6.7 @langchain/core@1.5.1 @langchain/langgraph@1.7.5 @langchain/openai@1.5.8 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { LangChainInstrumentation } from "@arizeai/openinference-instrumentation-langchain";
import * as callbacks from "@langchain/core/callbacks/manager";
import { runCases } from "../rig/langchain.js";
import { startSDK } from "../rig/otel.js";

const sdk = startSDK();
new LangChainInstrumentation().manuallyInstrument(callbacks);
await runCases({ blocked: { deny: "PIIMiddleware|LangGraph" }, waiting: { decisions: { HumanInTheLoop: "approval" } }, rejected: { deny: "HumanInTheLoop|LangGraph" }, filtered: { deny: "ChatOpenAI" } });
await sdk.shutdown();
