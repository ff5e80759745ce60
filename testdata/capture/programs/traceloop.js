// npm: @traceloop/node-server-sdk@0.27.0 openai@6.49.0 @modelcontextprotocol/sdk@1.32.3 zod@4.6.7
import * as mcp from "@modelcontextprotocol/sdk/client/index.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import * as traceloop from "@traceloop/node-server-sdk";
import OpenAI from "openai";
import { chat, runChatCases } from "../rig/chat.js";
import { runMCPCases } from "../rig/mcp.js";
import * as shop from "../rig/shop.js";

process.env.TRACELOOP_TELEMETRY = "false";
traceloop.initialize({ appName: "shop", baseUrl: shop.mockURL, apiKey: "mock", traceloopSyncEnabled: false, instrumentModules: { openAI: OpenAI, mcp } });
const openai = new OpenAI({ ...shop.openAI, maxRetries: 0 });
const within = (session, work, ...args) =>
  traceloop.withWorkflow({ name: "support", associationProperties: { user_id: shop.user, session_id: session } }, work, ...args);

await runChatCases({ filtered: { deny: "^chat" } }, (question, session, refund) =>
  within(session, (text) => chat(openai, text, (args) => traceloop.withTool({ name: "refund" }, refund, args)), question),
);

const check = (guardName, run) => Object.assign(async () => run(), { guardName });
const polite = check("polite", () => true);
const toxic = check("toxicity_guard", () => ({ passed: false, output: { reason: shop.reason } }));
const guarded = (guards, onFailure) => (session) => within(session, traceloop.guard((text) => chat(openai, text), guards, { onFailure }), shop.question);
await shop.scenario("a guard passes", { decisions: { "^polite": "allow" } }, guarded([polite], "raise"));
await shop.scenario("a guard blocks", { deny: "guard" }, guarded([polite, toxic], "raise"));
await shop.scenario("a guard's failure gives a fallback answer", { deny: "guard" }, guarded([toxic], "Sorry, I cannot answer that."));
await shop.scenario("a guard crashes", { decisions: { "^remote": "error" } }, guarded([check("remote", shop.crash)], "raise"));

await runMCPCases(new McpServer({ name: "orders", version: "1" }), new mcp.Client({ name: "shop", version: "1" }), within);
await traceloop.forceFlush();
process.exit();
