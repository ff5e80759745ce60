// npm: llamaindex@0.12.1 @llamaindex/openai@0.4.22 @llamaindex/workflow@1.1.24 @traceloop/instrumentation-llamaindex@0.27.0 zod@4.6.7 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import * as provider from "@llamaindex/openai";
import { agent } from "@llamaindex/workflow";
import { LlamaIndexInstrumentation } from "@traceloop/instrumentation-llamaindex";
import * as llamaindex from "llamaindex";
import { z } from "zod";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
new LlamaIndexInstrumentation().manuallyInstrument(llamaindex, provider);

const llm = new provider.OpenAI({ ...shop.openAI, model: shop.model, maxRetries: 0 });
const refund = llamaindex.tool({ name: "refund", description: "Refunds an order.", parameters: z.object({ note: z.string() }), execute: () => shop.toolResult });
const ask = (content) => () => llm.chat({ messages: [{ role: "system", content: shop.systemPrompt }, { role: "user", content }] });

await request("a tool call, allowed", {}, () => agent({ llm, tools: [refund], systemPrompt: shop.systemPrompt }).run(shop.questionFor("refund")));
await request("a query over documents", {}, async () => {
  llamaindex.Settings.llm = llm;
  llamaindex.Settings.embedModel = new provider.OpenAIEmbedding(shop.openAI);
  const index = await llamaindex.SummaryIndex.fromDocuments([new llamaindex.Document({ text: shop.toolResult })]);
  await index.asQueryEngine().query({ query: shop.question });
});
await request("provider filters the answer", { deny: "chat" }, ask(shop.filteredQuestion));
await request("provider refuses the prompt", { deny: "chat" }, ask(shop.refusedQuestion));
await sdk.shutdown();
