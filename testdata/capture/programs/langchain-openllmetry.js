// npm: @traceloop/instrumentation-langchain@0.27.0 langchain@1.6.7 @langchain/core@1.5.1 @langchain/langgraph@1.7.5 @langchain/openai@1.5.8 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import * as callbackManagerModule from "@langchain/core/callbacks/manager";
import { LangChainInstrumentation } from "@traceloop/instrumentation-langchain";
import { runCases } from "../rig/langchain.js";
import { startSDK } from "../rig/otel.js";

const sdk = startSDK();
new LangChainInstrumentation().manuallyInstrument({ callbackManagerModule });
await runCases({ blocked: { deny: "^workflow" }, rejected: { deny: "^workflow" }, filtered: { deny: "^chat" } });
await sdk.shutdown();
