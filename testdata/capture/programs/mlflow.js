// conda: mlflow-skinny=3.10.1 openai=2.29.0 pandas=3.0.6 opentelemetry-exporter-otlp-proto-http=1.40.0
import { runPython } from "../rig/python.js";
import { mockURL } from "../rig/shop.js";

runPython(import.meta.url, {
  MLFLOW_DISABLE_TELEMETRY: "true",
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${mockURL}/v1/traces`,
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: "http/protobuf",
  OTEL_EXPORTER_OTLP_ENDPOINT: undefined,
});
