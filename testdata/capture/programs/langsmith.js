// npm: langsmith@0.14.0 openai@6.49.0 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { Client } from "langsmith";
import { initializeOTEL } from "langsmith/experimental/otel/setup";
import { traceable } from "langsmith/traceable";
import { wrapOpenAI } from "langsmith/wrappers";
import OpenAI from "openai";
import { chat, runChatCases } from "../rig/chat.js";
import * as shop from "../rig/shop.js";

Object.assign(process.env, { LANGSMITH_TRACING: "true", LANGSMITH_TRACING_MODE: "otel", LANGSMITH_ENDPOINT: shop.mockURL, LANGSMITH_API_KEY: "mock" });
const { DEFAULT_LANGSMITH_SPAN_PROCESSOR: processor } = initializeOTEL();
const client = new Client();
const openai = wrapOpenAI(new OpenAI({ ...shop.openAI, maxRetries: 0 }), { client });

await runChatCases({ filtered: { deny: "ChatOpenAI" }, refused: { deny: "ChatOpenAI" } }, (question, session, refund) => {
  const tool = traceable(refund, { name: "refund", run_type: "tool", client });
  return traceable((text) => chat(openai, text, tool), { name: "support", client, metadata: { user_id: shop.user, session_id: session } })(question);
});
await client.awaitPendingTraceBatches();
await processor.shutdown();
