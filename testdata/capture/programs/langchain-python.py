from langchain.agents import create_agent
from langchain.agents.middleware import HumanInTheLoopMiddleware, PIIMiddleware, ToolCallLimitMiddleware, before_model
from langchain_core.tracers.langchain import wait_for_all_tracers
from langchain_openai import ChatOpenAI
from langgraph.checkpoint.memory import InMemorySaver
from langgraph.types import Command
from shop import crash, scenario, start_tracing, words

provider = start_tracing()
model = ChatOpenAI(model=words.model, base_url=words.openAI["baseURL"], api_key="mock", max_retries=0)


def refund(note: str) -> str:
    """Refunds an order."""
    return words.toolResult


def agent(*middleware):
    return create_agent(model, [refund], system_prompt=words.systemPrompt, middleware=middleware, checkpointer=InMemorySaver())


def ask(to, question, thread=None):
    state = {"messages": [{"role": "user", "content": question}]} if isinstance(question, str) else question
    return lambda session: to.invoke(state, {"configurable": {"thread_id": thread or session}, "metadata": {"user_id": words.user}})


def pii(strategy):
    return PIIMiddleware("codeword", detector=words.canaries["evidence"], strategy=strategy)


careful = agent(HumanInTheLoopMiddleware({"refund": True}))
refusal = Command(resume={"decisions": [{"type": "reject", "message": words.reason}]})

scenario("a tool call, allowed", {}, ask(agent(), words.toolQuestion))
scenario("the PII middleware blocks", {"deny": "PIIMiddleware|LangGraph"}, ask(agent(pii("block")), words.badQuestion))
scenario("the PII middleware redacts", {}, ask(agent(pii("redact")), words.badQuestion))
scenario("a tool call waits for approval", {"decisions": {"HumanInTheLoop": "approval"}}, ask(careful, words.toolQuestion, "s-4"))
scenario("the person refuses it", {"deny": "HumanInTheLoop|LangGraph", "session": "s-4"}, ask(careful, refusal, "s-4"))
scenario("a limit stops a tool call", {"deny": "ToolCallLimit|LangGraph"}, ask(agent(ToolCallLimitMiddleware(run_limit=0, exit_behavior="error")), words.toolQuestion))
scenario("provider filters the answer", {"deny": "ChatOpenAI"}, ask(agent(), words.filteredQuestion))
scenario("provider refuses the prompt", {"deny": "ChatOpenAI"}, ask(agent(), words.refusedQuestion))
scenario("own middleware crashes", {}, ask(agent(before_model(crash, name="RemoteCheck")), words.question))
wait_for_all_tracers()
provider.shutdown()
