import json
import os
import sys
import time
from pathlib import Path
from types import ModuleType

from shop import scenario, words

# The proxy loads a guardrail from a file beside its configuration.
CHECK = """
from fastapi import HTTPException
from litellm.integrations.custom_guardrail import CustomGuardrail, log_guardrail_information
from shop import crash, words

class Check(CustomGuardrail):
    @log_guardrail_information
    async def async_pre_call_hook(self, user_api_key_dict, cache, data, call_type):
        text = str(data["messages"])
        if "remote check" in text:
            crash()
        if words.canaries["evidence"] in text:
            raise HTTPException(400, {"error": words.reason})
        return data
"""


def content_filter(name, action):
    blocked_words = [{"keyword": words.canaries["evidence"], "action": action}]
    return {"guardrail_name": name, "litellm_params": {"guardrail": "litellm_content_filter", "mode": "pre_call", "blocked_words": blocked_words}}


config = {
    "model_list": [{"model_name": words.model, "litellm_params": {"model": f"openai/{words.model}", "api_base": words.openAI["baseURL"], "api_key": "mock"}}],
    "litellm_settings": {"callbacks": ["otel"], "telemetry": False},
    "router_settings": {"num_retries": 0},
    "guardrails": [
        {"guardrail_name": "own", "litellm_params": {"guardrail": "check.Check", "mode": "pre_call"}},
        content_filter("block-word", "BLOCK"),
        content_filter("mask-word", "MASK"),
    ],
}
(Path.home() / "check.py").write_text(CHECK)
(Path.home() / "config.yaml").write_text(json.dumps(config))
os.environ["CONFIG_FILE_PATH"] = str(Path.home() / "config.yaml")
# The proxy imports single sign-on, which conda-forge lacks and no case uses.
stand_in = ModuleType("fastapi_sso")
stand_in.DiscoveryDocument = stand_in.MicrosoftSSO = stand_in.OpenID = stand_in.SSOBase = dict
sys.modules.update({f"fastapi_sso{name}": stand_in for name in ("", ".sso", ".sso.base", ".sso.microsoft")})

from fastapi.testclient import TestClient  # noqa: E402
from litellm.proxy.proxy_server import app  # noqa: E402

with TestClient(app) as proxy:

    def ask(name, labels, question, *guardrails):
        def run(session):
            messages = [{"role": "system", "content": words.systemPrompt}, {"role": "user", "content": question}]
            tools = [{"type": "function", "function": {"name": "refund", "parameters": {"type": "object"}}}]
            request = {"model": words.model, "messages": messages, "tools": tools, "user": words.user, "guardrails": guardrails}
            proxy.post("/chat/completions", json=request | {"metadata": {"session_id": session}})
            # The proxy makes its spans after it has answered.
            time.sleep(2)

        scenario(name, labels, run)

    # The response is the request as the guardrail returned it, which does not say whether it changed.
    ask("a tool call, allowed", {}, words.toolQuestion, "own")
    ask("own guardrail blocks", {"deny": "^guardrail"}, words.badQuestion, "own")
    ask("the content filter blocks a word", {"deny": "^guardrail"}, words.badQuestion, "block-word")
    ask("the content filter masks a word", {"decisions": {"^guardrail": "mask"}}, words.badQuestion, "mask-word")
    ask("provider filters the answer", {"deny": "Request|request"}, words.filteredQuestion)
    ask("provider refuses the prompt", {"deny": "Request|request"}, words.refusedQuestion)
    ask("own guardrail crashes", {}, f"{words.question} Ask the remote check.", "own")
    time.sleep(6)
