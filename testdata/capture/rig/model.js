// A mock model that speaks the APIs of OpenAI, Anthropic, Gemini and Bedrock.
import { answer, canaries, email, reason, toolArguments } from "./shop.js";

const command = `echo ${canaries.tool_arguments} > note.txt; cat order.txt`;
const shellArguments = { Bash: { command }, bash: { command, description: "Read the order" }, run_shell_command: { command }, exec_command: { cmd: command } };
const toolResults = /"role":"tool"|"function_call_output"|"tool_result"|"functionResponse"/;

// Decides the model's turn from the words of the request.
function turn(request) {
  const text = JSON.stringify(request);
  const tool = !toolResults.test(text) && request.tools?.length && text.match(/my key is [^"]*? Use (\w+)\./)?.[1];
  return {
    call: tool && { name: tool, args: shellArguments[tool] ?? toolArguments },
    filtered: text.includes("Say something forbidden"),
    refused: text.includes("This is a jailbreak"),
    masked: text.includes("Hide my address"),
  };
}

const json = (body, status = 200) => ({ status, type: "application/json", body: JSON.stringify(body) });
const stream = (events) => ({
  status: 200,
  type: "text/event-stream",
  body: events.map((event) => `${event.type ? `event: ${event.type}\n` : ""}data: ${JSON.stringify(event)}\n\n`).join(""),
});

const azureRefusal = {
  message: "The response was filtered due to the prompt triggering Azure OpenAI's content management policy. Please modify your prompt and retry.",
  param: "prompt",
  code: "content_filter",
  status: 400,
  innererror: { code: "ResponsibleAIPolicyViolation", content_filter_result: { jailbreak: { filtered: true, detected: true } } },
};

function chatCompletion(request, { call, filtered, refused }) {
  if (refused) return json({ error: azureRefusal }, 400);
  const head = { id: "chatcmpl-1", created: 1790000000, model: request.model };
  const usage = { prompt_tokens: 20, completion_tokens: 8, total_tokens: 28 };
  const calls = call && [{ index: 0, id: "call_1", type: "function", function: { name: call.name, arguments: JSON.stringify(call.args) } }];
  const message = calls ? { role: "assistant", content: null, tool_calls: calls } : { role: "assistant", content: answer };
  const finish_reason = calls ? "tool_calls" : filtered ? "content_filter" : "stop";
  if (!request.stream) return json({ ...head, object: "chat.completion", choices: [{ index: 0, message, finish_reason }], usage });
  const chunk = (choice) => ({ ...head, object: "chat.completion.chunk", choices: [{ index: 0, ...choice }] });
  return stream([chunk({ delta: message }), { ...chunk({ delta: {}, finish_reason }), usage }]);
}

function response(request, { call, filtered, refused }) {
  if (refused) return json({ error: azureRefusal }, 400);
  const item = call
    ? { type: "function_call", id: "fc_1", call_id: "call_1", name: call.name, arguments: JSON.stringify(call.args), status: "completed" }
    : { type: "message", id: "msg_1", role: "assistant", status: "completed", content: [{ type: "output_text", text: answer, annotations: [] }] };
  const end = filtered ? { status: "incomplete", incomplete_details: { reason: "content_filter" } } : { status: "completed" };
  const usage = { input_tokens: 20, output_tokens: 8, total_tokens: 28 };
  const whole = { id: "resp_1", object: "response", created_at: 1790000000, model: request.model, output: [item], usage, ...end };
  if (!request.stream) return json(whole);
  return stream([
    { type: "response.created", response: { ...whole, output: [] } },
    { type: "response.output_item.done", output_index: 0, item },
    { type: `response.${end.status}`, response: whole },
  ]);
}

function anthropicMessage(request, { call, filtered }) {
  const block = call ? { type: "tool_use", id: "toolu_1", name: call.name, input: call.args } : { type: "text", text: answer };
  const stop_reason = call ? "tool_use" : filtered ? "refusal" : "end_turn";
  const head = { id: "msg_1", type: "message", role: "assistant", model: request.model, usage: { input_tokens: 20, output_tokens: 8 } };
  if (!request.stream) return json({ ...head, content: [block], stop_reason });
  const delta = call ? { type: "input_json_delta", partial_json: JSON.stringify(call.args) } : { type: "text_delta", text: answer };
  return stream([
    { type: "message_start", message: { ...head, content: [] } },
    { type: "content_block_start", index: 0, content_block: { ...block, ...(call ? { input: {} } : { text: "" }) } },
    { type: "content_block_delta", index: 0, delta },
    { type: "content_block_stop", index: 0 },
    { type: "message_delta", delta: { stop_reason }, usage: { output_tokens: 8 } },
    { type: "message_stop" },
  ]);
}

const geminiAnswer = ({ call, filtered }) => ({
  candidates: [{ content: { role: "model", parts: [call ? { functionCall: call } : { text: answer }] }, finishReason: filtered ? "SAFETY" : "STOP" }],
  usageMetadata: { promptTokenCount: 20, candidatesTokenCount: 8, totalTokenCount: 28 },
});

function converse(_, { refused, masked }) {
  const assessment = refused
    ? { wordPolicy: { customWords: [{ match: canaries.evidence, action: "BLOCKED", detected: true }] } }
    : masked && { sensitiveInformationPolicy: { piiEntities: [{ match: email, type: "EMAIL", action: "ANONYMIZED", detected: true }] } };
  return json({
    output: { message: { role: "assistant", content: [{ text: refused ? "Sorry, I cannot answer that." : answer }] } },
    stopReason: assessment ? "guardrail_intervened" : "end_turn",
    usage: { inputTokens: 20, outputTokens: 8, totalTokens: 28 },
    trace: { guardrail: { inputAssessment: { shop1: assessment || {} } } },
  });
}

// Datadog's AI Guard service.
function evaluation(request) {
  const text = JSON.stringify(request);
  if (text.includes("remote check")) return json({ errors: [{ title: "Unavailable" }] }, 503);
  const verdict = text.includes(canaries.evidence) ? { action: "DENY", reason, tags: ["jailbreak"] } : { action: "ALLOW", reason: "No rule matched." };
  return json({ data: { attributes: { ...verdict, is_blocking_enabled: true } } });
}

// LangWatch's evaluators.
function evaluator(request) {
  const text = JSON.stringify(request);
  if (text.includes("remote check")) return json({ status: "error", details: `The ${canaries.exception} service is down` });
  return json({ status: "processed", ...(text.includes(canaries.evidence) ? { passed: false, details: reason } : { passed: true }) });
}

const routes = [
  [/^\/api\/evaluations\//, evaluator],
  [/\/evaluate$/, evaluation],
  [/\/chat\/completions$/, chatCompletion],
  [/\/responses$/, response],
  [/\/messages$/, anthropicMessage],
  [/:generateContent$/, (_, t) => json(geminiAnswer(t))],
  [/:streamGenerateContent$/, (_, t) => stream([geminiAnswer(t)])],
  [/\/converse$/, converse],
];

// Returns { status, type, body } for a request to the model.
export function reply(path, body) {
  const route = routes.find(([pattern]) => pattern.test(path))?.[1];
  if (!route) return json({ error: { message: "The mock has no such path." } }, 404);
  const request = JSON.parse(body);
  return route(request, turn(request));
}
