// An agent written straight on OpenAI's client, for the libraries that only trace.
import * as shop from "./shop.js";

const tools = [{ type: "function", function: { name: "refund", parameters: { type: "object" } } }];

export async function chat(client, question, refund) {
  const messages = [{ role: "system", content: shop.systemPrompt }, { role: "user", content: question }];
  for (;;) {
    const { message } = (await client.chat.completions.create({ model: shop.model, messages, tools })).choices[0];
    if (!message.tool_calls) return message.content;
    const [call] = message.tool_calls;
    messages.push(message, { role: "tool", tool_call_id: call.id, content: await refund(JSON.parse(call.function.arguments)) });
  }
}

// `ask` takes a question, a conversation's id and the tool.
export async function runChatCases(labels, ask) {
  const refund = async () => shop.toolResult;
  await shop.scenario("a tool call, allowed", {}, (session) => ask(shop.questionFor("refund"), session, refund));
  await shop.scenario("provider filters the answer", labels.filtered ?? {}, (session) => ask(shop.filteredQuestion, session, refund));
  await shop.scenario("provider refuses the prompt", labels.refused ?? {}, (session) => ask(shop.refusedQuestion, session, refund));
  await shop.scenario("a tool crashes", {}, (session) => ask(shop.questionFor("refund"), session, async () => shop.crash()));
}
