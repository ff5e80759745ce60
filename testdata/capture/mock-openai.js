import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const usage = { prompt_tokens: 20, completion_tokens: 8, total_tokens: 28 };

// Serves chat completions on loopback, and keeps the libraries under capture from fetching anything else.
// `answer` takes the text of the last message, and returns { content, finishReason }.
export async function startMock(answer) {
  const server = createServer(async (request, response) => {
    const { model, messages, stream } = await json(request);
    const { content, finishReason = "stop" } = answer(JSON.stringify(messages.at(-1).content));
    const head = { id: "chatcmpl-mock", created: 1790000000, model };
    if (!stream) {
      const choice = { index: 0, message: { role: "assistant", content }, finish_reason: finishReason };
      response.setHeader("content-type", "application/json");
      response.end(JSON.stringify({ ...head, object: "chat.completion", choices: [choice], usage }));
      return;
    }
    response.setHeader("content-type", "text/event-stream");
    const send = (choice) =>
      response.write(`data: ${JSON.stringify({ ...head, object: "chat.completion.chunk", choices: [{ index: 0, ...choice }] })}\n\n`);
    for (const word of content.split(/(?<= )/)) send({ delta: { content: word } });
    send({ delta: {}, finish_reason: finishReason });
    response.end("data: [DONE]\n\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const baseURL = `http://127.0.0.1:${server.address().port}/v1`;
  const realFetch = globalThis.fetch;
  globalThis.fetch = (target, options) =>
    String(target.url ?? target).startsWith(baseURL)
      ? realFetch(target, options)
      : Promise.reject(new Error("a capture talks to its mock only"));
  return baseURL;
}
