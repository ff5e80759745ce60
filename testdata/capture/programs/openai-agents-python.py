import agents
from openai import AsyncOpenAI
from openinference.instrumentation import using_attributes
from openinference.instrumentation.openai_agents import OpenAIAgentsInstrumentor
from shop import crash, scenario, start_tracing, words

provider = start_tracing()
# This replaces the SDK's own trace processors, so nothing is sent to OpenAI.
OpenAIAgentsInstrumentor().instrument(tracer_provider=provider)
model = agents.OpenAIChatCompletionsModel(words.model, AsyncOpenAI(base_url=words.openAI["baseURL"], api_key="mock", max_retries=0))
Verdict = agents.ToolGuardrailFunctionOutput


def verdict(trips):
    return lambda *_: agents.GuardrailFunctionOutput(output_info=words.reason, tripwire_triggered=trips)


def before(check):
    return [agents.InputGuardrail(check, name="check", run_in_parallel=False)]


def tools(answer=None, **settings):
    def refund(note: str) -> str:
        """Refunds an order."""
        return words.toolResult

    checks = [agents.ToolInputGuardrail(lambda _: answer, name="tool_check")] if answer else None
    return [agents.function_tool(refund, tool_input_guardrails=checks, **settings)]


def ask(name, labels, question, **settings):
    def run(session):
        with using_attributes(user_id=words.user, session_id=session):
            agents.Runner.run_sync(agents.Agent("Support", instructions=words.systemPrompt, model=model, **settings), question)

    scenario(name, labels, run)


ask("a tool call, allowed", {}, words.toolQuestion, tools=tools(), input_guardrails=before(verdict(False)))
ask("an input guardrail trips", {"deny": "check|Support"}, words.badQuestion, input_guardrails=before(verdict(True)))
ask("an output guardrail trips", {"deny": "check|Support"}, words.question, output_guardrails=[agents.OutputGuardrail(verdict(True), name="check")])
ask("a tool guardrail trips", {"deny": "refund|Support"}, words.toolQuestion, tools=tools(Verdict.raise_exception(words.reason)))
ask("a tool guardrail rejects the content", {"blocks": None}, words.toolQuestion, tools=tools(Verdict.reject_content(words.reason)))
ask("a tool call waits for approval", {}, words.toolQuestion, tools=tools(needs_approval=True))
ask("provider refuses the prompt", {"blocks": None}, words.refusedQuestion)
ask("a guardrail crashes", {}, words.question, input_guardrails=before(crash))
provider.shutdown()
