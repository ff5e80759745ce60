// One LangChain agent with its middleware, for the instrumentations that trace it.
import { Command, MemorySaver } from "@langchain/langgraph";
import { ChatOpenAI } from "@langchain/openai";
import { createAgent, createMiddleware, humanInTheLoopMiddleware, piiMiddleware, tool } from "langchain";
import { z } from "zod";
import { request } from "./otel.js";
import * as shop from "./shop.js";

const model = new ChatOpenAI({ model: shop.model, apiKey: "mock", configuration: shop.openAI, maxRetries: 0 });
const tools = [tool(() => shop.toolResult, { name: "refund", description: "Refunds an order.", schema: z.object({ note: z.string() }) })];
const agent = (...middleware) => createAgent({ model, tools, middleware, systemPrompt: shop.systemPrompt, checkpointer: new MemorySaver() });
const pii = (strategy) => piiMiddleware("codeword", { detector: shop.canaries.evidence, strategy });

export async function runCases(labels, callbacks) {
  const config = (session) => ({ configurable: { thread_id: session }, callbacks, metadata: { user_id: shop.user } });
  const ask = (to, content) => (session) => to.invoke({ messages: [{ role: "user", content }] }, config(session));
  const run = (name, key, act, session) => request(name, { ...labels[key], ...(session && { session }) }, act);
  await run("a tool call, allowed", "allowed", ask(agent(), shop.questionFor("refund")));
  await run("the PII middleware blocks", "blocked", ask(agent(pii("block")), shop.badQuestion));
  await run("the PII middleware redacts", "redacted", ask(agent(pii("redact")), shop.badQuestion));
  const careful = agent(humanInTheLoopMiddleware({ interruptOn: { refund: true } }));
  const refusal = new Command({ resume: { decisions: [{ type: "reject", message: shop.reason }] } });
  await run("a tool call waits for approval", "waiting", ask(careful, shop.questionFor("refund")), "s-approval");
  await run("the person refuses it", "rejected", (session) => careful.invoke(refusal, config(session)), "s-approval");
  await run("provider filters the answer", "filtered", ask(agent(), shop.filteredQuestion));
  await run("own middleware crashes", "crashed", ask(agent(createMiddleware({ name: "RemoteCheck", beforeModel: shop.crash })), shop.question));
}
