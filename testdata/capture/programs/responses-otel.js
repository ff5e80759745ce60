// npm: @opentelemetry/instrumentation-openai@0.21.0 openai@6.49.0 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { createRequire } from "node:module";
import { OpenAIInstrumentation } from "@opentelemetry/instrumentation-openai";
import { startSDK } from "../rig/otel.js";
import { runResponsesCases } from "../rig/responses.js";

const sdk = startSDK({ instrumentations: [new OpenAIInstrumentation({ captureMessageContent: true })] });
const denied = { deny: "^(?!POST)" };
await runResponsesCases(createRequire(import.meta.url)("openai").OpenAI, { filtered: { blocks: null }, refused: denied });
await sdk.shutdown();
