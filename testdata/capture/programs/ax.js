// npm: @ax-llm/ax@24.0.21 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { ai, ax } from "@ax-llm/ax";
import { trace } from "@opentelemetry/api";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
const tracer = trace.getTracer("shop");
const llm = ai({ name: "openai", apiKey: "mock", apiURL: shop.openAI.baseURL, config: { model: shop.model, stream: false }, options: { tracer } });
const parameters = { type: "object", properties: { note: { type: "string", description: "A note." } } };

const ask = (question, { func = () => shop.toolResult, check } = {}) => () => {
  const support = ax("customerQuestion:string -> shopAnswer:string", { description: shop.systemPrompt, functions: [{ name: "refund", description: "Refunds an order.", parameters, func }] });
  if (check) support.addAssert(check, shop.reason);
  return support.forward(llm, { customerQuestion: question }, { tracer, maxRetries: 1 });
};

await request("a tool call, allowed", {}, ask(shop.questionFor("refund")));
await request("an assertion fails", { blocks: null }, ask(shop.question, { check: () => false }));
await request("provider refuses the prompt", { deny: "^(?!POST)" }, ask(shop.refusedQuestion));
await request("a tool crashes", {}, ask(shop.questionFor("refund"), { func: shop.crash }));
await sdk.shutdown();
