// conda: langchain=1.2.13 langgraph=1.1.3 langchain-openai=1.1.11 langsmith=0.7.22 opentelemetry-exporter-otlp-proto-http=1.40.0
import { runPython } from "../rig/python.js";
import { mockURL } from "../rig/shop.js";

runPython(import.meta.url, {
  LANGSMITH_TRACING: "true",
  LANGSMITH_OTEL_ENABLED: "true",
  LANGSMITH_OTEL_ONLY: "true",
  LANGSMITH_ENDPOINT: mockURL,
  LANGSMITH_API_KEY: "mock",
});
