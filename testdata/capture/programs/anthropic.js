// npm: @arizeai/openinference-instrumentation-anthropic@0.2.8 @anthropic-ai/sdk@1.25.0 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import Anthropic from "@anthropic-ai/sdk";
import { AnthropicInstrumentation } from "@arizeai/openinference-instrumentation-anthropic";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
const client = new Anthropic({ baseURL: shop.mockURL, apiKey: "mock", maxRetries: 0 });
const tools = [{ name: "refund", input_schema: { type: "object" } }];
const body = (content, ...more) => ({ model: "claude-haiku-4-5", max_tokens: 100, system: shop.systemPrompt, tools, messages: [{ role: "user", content }, ...more] });

await request("the model refuses, in the client's own spans", { deny: "^anthropic" }, () => client.messages.create(body(shop.filteredQuestion)));
new AnthropicInstrumentation().manuallyInstrument(Anthropic);
await request("a tool call, allowed", {}, async () => {
  const { content } = await client.messages.create(body(shop.questionFor("refund")));
  const result = { role: "user", content: [{ type: "tool_result", tool_use_id: content[0].id, content: shop.toolResult }] };
  await client.messages.create(body(shop.questionFor("refund"), { role: "assistant", content }, result));
});
await request("the model refuses", { deny: "^(?!POST)" }, () => client.messages.create(body(shop.filteredQuestion)));
await request("the model refuses in a stream", { deny: "^(?!POST)" }, async () => {
  for await (const _ of await client.messages.create({ ...body(shop.filteredQuestion), stream: true }));
});
await sdk.shutdown();
