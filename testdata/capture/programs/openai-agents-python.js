// conda: openai-agents=0.10.5 openinference-instrumentation-openai-agents=1.4.0 opentelemetry-exporter-otlp-proto-http=1.40.0
import { runPython } from "../rig/python.js";

runPython(import.meta.url);
