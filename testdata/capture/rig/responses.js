// An agent written on OpenAI's Responses API, for the instrumentations of that client.
import { request } from "./otel.js";
import * as shop from "./shop.js";

const tools = [{ type: "function", name: "refund", parameters: { type: "object" } }];

export async function runResponsesCases(OpenAI, labels) {
  const client = new OpenAI({ ...shop.openAI, maxRetries: 0 });
  const ask = (content, ...more) => client.responses.create({ model: shop.model, instructions: shop.systemPrompt, tools, input: [{ role: "user", content }, ...more] });

  await request("a tool call, allowed", {}, async () => {
    const [call] = (await ask(shop.questionFor("refund"))).output;
    await ask(shop.questionFor("refund"), call, { type: "function_call_output", call_id: call.call_id, output: shop.toolResult });
  });
  await request("provider filters the answer", labels.filtered, () => ask(shop.filteredQuestion));
  await request("provider refuses the prompt", labels.refused, () => ask(shop.refusedQuestion));
}
