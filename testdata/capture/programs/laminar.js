// npm: @lmnr-ai/lmnr@0.8.44 openai@6.49.0
import { Laminar, observe } from "@lmnr-ai/lmnr";
import OpenAI from "openai";
import { chat, runChatCases } from "../rig/chat.js";
import * as shop from "../rig/shop.js";

Laminar.initialize({ projectApiKey: "mock", baseUrl: "http://127.0.0.1", httpPort: Number(new URL(shop.mockURL).port), forceHttp: true, instrumentModules: { OpenAI } });
const openai = new OpenAI({ ...shop.openAI, maxRetries: 0 });

await runChatCases({ filtered: { deny: "^chat" }, refused: { deny: "^support" } }, (question, sessionId, refund) => {
  const tool = (args) => observe({ name: "refund", spanType: "TOOL" }, refund, args);
  return observe({ name: "support", userId: shop.user, sessionId }, (text) => chat(openai, text, tool), question);
});
await Laminar.shutdown();
process.exit();
