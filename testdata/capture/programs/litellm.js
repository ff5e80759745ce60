// conda: litellm=1.82.6 opentelemetry-exporter-otlp-proto-http=1.40.0 fastapi=0.136.3 uvicorn=0.48.0 apscheduler=3.11.2 orjson=3.12.0 pyjwt=2.15.1 python-multipart=0.0.32 cryptography=50.0.2 email-validator=2.3.0 websockets=15.0.1 uvloop=0.21.0 boto3=1.43.107
import { runPython } from "../rig/python.js";
import { mockURL } from "../rig/shop.js";

runPython(import.meta.url, {
  LITELLM_LOCAL_MODEL_COST_MAP: "True",
  LITELLM_OTEL_INTEGRATION_ENABLE_EVENTS: "true",
  OTEL_EXPORTER: "otlp_http",
  OTEL_ENDPOINT: mockURL,
  LITELLM_LOG: "CRITICAL",
});
