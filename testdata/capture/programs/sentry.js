// npm: @sentry/node@10.78.1 openai@6.49.0 @modelcontextprotocol/sdk@1.32.3 zod@4.6.7 @opentelemetry/api@1.9.1 @opentelemetry/sdk-trace-base@2.12.2 @opentelemetry/exporter-trace-otlp-http@0.223.2
// Sentry 11 no longer makes OpenTelemetry spans.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import * as Sentry from "@sentry/node";
import OpenAI from "openai";
import { chat, runChatCases } from "../rig/chat.js";
import { runMCPCases } from "../rig/mcp.js";
import * as shop from "../rig/shop.js";

const processor = new BatchSpanProcessor(new OTLPTraceExporter());
Sentry.init({
  dsn: `${shop.mockURL.replace("//", "//mock@")}/1`,
  tracesSampleRate: 1,
  sendDefaultPii: true,
  defaultIntegrations: false,
  openTelemetrySpanProcessors: [processor],
});
const record = { recordInputs: true, recordOutputs: true };
const openai = Sentry.instrumentOpenAiClient(new OpenAI({ ...shop.openAI, maxRetries: 0 }), record);
const within = (session, work) => Sentry.startSpan({ name: "POST /chat", attributes: { "user.id": shop.user, "session.id": session } }, work);

await runChatCases({ filtered: { deny: "^chat" } }, (question, session, refund) => within(session, () => chat(openai, question, refund)));
await runMCPCases(Sentry.wrapMcpServerWithSentry(new McpServer({ name: "orders", version: "1" }), record), new Client({ name: "shop", version: "1" }), within);
await processor.shutdown();
process.exit();
