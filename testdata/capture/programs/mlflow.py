import json

import mlflow
from openai import OpenAI
from shop import crash, scenario, words

mlflow.openai.autolog()
client = OpenAI(base_url=words.openAI["baseURL"], api_key="mock", max_retries=0)
TOOLS = [{"type": "function", "function": {"name": "refund", "parameters": {"type": "object", "properties": {}}}}]


def ask(question, refund=lambda arguments: words.toolResult):
    @mlflow.trace(span_type="AGENT")
    def support(text, session):
        mlflow.update_current_trace(metadata={"mlflow.trace.user": words.user, "mlflow.trace.session": session})
        messages = [{"role": "system", "content": words.systemPrompt}, {"role": "user", "content": text}]
        while True:
            message = client.chat.completions.create(model=words.model, messages=messages, tools=TOOLS).choices[0].message
            if not message.tool_calls:
                return message.content
            call = message.tool_calls[0]
            result = mlflow.trace(refund, name="refund", span_type="TOOL")(json.loads(call.function.arguments))
            messages += [message, {"role": "tool", "tool_call_id": call.id, "content": result}]

    return lambda session: support(question, session)


# MLflow keeps the user and the session out of what it exports.
denied = {"deny": "Completions|support", "user": None, "session": None}
scenario("a tool call, allowed", {}, ask(words.toolQuestion))
scenario("provider filters the answer", denied, ask(words.filteredQuestion))
scenario("provider refuses the prompt", denied, ask(words.refusedQuestion))
scenario("a tool crashes", {}, ask(words.toolQuestion, crash))
