// npm: dd-trace@5.138.0
import * as shop from "../rig/shop.js";

Object.assign(process.env, {
  DD_API_KEY: "mock",
  DD_APP_KEY: "mock",
  DD_AI_GUARD_ENABLED: "true",
  DD_AI_GUARD_ENDPOINT: shop.mockURL,
  DD_TRACE_AGENT_URL: shop.mockURL,
  DD_INSTRUMENTATION_TELEMETRY_ENABLED: "false",
  DD_REMOTE_CONFIGURATION_ENABLED: "false",
  DD_CRASHTRACKING_ENABLED: "false",
  OTEL_TRACES_EXPORTER: "otlp",
  OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
});
const tracer = (await import("dd-trace")).default.init({ plugins: false });

// The messages travel as bytes, where the recorder would not find the key to take it out.
const conversation = (text, ...more) => [{ role: "system", content: shop.systemPrompt }, { role: "user", content: text.replace(shop.key, "lost") }, ...more];
const call = { role: "assistant", tool_calls: [{ id: "call_1", function: { name: "refund", arguments: JSON.stringify(shop.toolArguments) } }] };
const check = (name, labels, messages) =>
  shop.scenario(name, labels, (session) =>
    tracer.trace("POST /chat", async () => {
      tracer.setUser({ id: shop.user, session_id: session });
      await tracer.aiguard.evaluate(messages).catch((error) => console.error(error.name));
    }),
  );

await check("a prompt, allowed", { decisions: { ai_guard: "allow" } }, conversation(shop.question));
await check("a prompt is blocked", { deny: "ai_guard" }, conversation(shop.badQuestion));
await check("a tool call is blocked", { deny: "ai_guard" }, conversation(shop.badQuestion, call));
await check("the service is down", { decisions: { ai_guard: "error" } }, conversation(`${shop.question} Ask the remote check.`));
await new Promise((resolve) => setTimeout(resolve, 4000));
process.exit();
