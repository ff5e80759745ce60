"""shop.js for Python programs."""
import itertools
import json
import os
import sys
import time
from types import SimpleNamespace

from opentelemetry import trace
from opentelemetry.exporter.otlp.proto.http.trace_exporter import OTLPSpanExporter
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import BatchSpanProcessor

words = SimpleNamespace(**json.loads(os.environ["SHOP"]))
_sessions = (f"s-{n}" for n in itertools.count(1))


def start_tracing():
    provider = TracerProvider()
    provider.add_span_processor(BatchSpanProcessor(OTLPSpanExporter()))
    trace.set_tracer_provider(provider)
    return provider


def crash(*_):
    raise RuntimeError(f"The {words.canaries['exception']} service is down")


def scenario(name, labels, run):
    start, session = time.time() * 1000 - 50, next(_sessions)
    try:
        run(session)
    except Exception as error:
        print(f"{name}: {error!r:.300}", file=sys.stderr)
    time.sleep(0.15)
    who = {"user": words.user, "session": session} if "deny" in labels else {}
    with open(os.environ["CASES_FILE"], "a") as cases:
        print(json.dumps({"name": name, "from": start, **who, **labels}), file=cases)
