// npm: langwatch@0.16.1 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { getLangWatchTracer, LangWatch } from "langwatch";
import { startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
const tracer = getLangWatchTracer("shop");
const { evaluations } = new LangWatch({ apiKey: "mock", endpoint: shop.mockURL });

const ask = (name, labels, input) =>
  shop.scenario(name, labels, (session) =>
    tracer.withActiveSpan("support", async (span) => {
      span.setType("agent").setInput(input).setAttributes({ "langwatch.user.id": shop.user, "langwatch.thread.id": session });
      span.setRAGContexts([{ document_id: "orders", chunk_id: "1", content: shop.toolResult }]);
      const { passed } = await evaluations.evaluate("azure/jailbreak", { name: "jailbreak check", data: { input }, asGuardrail: true });
      span.setOutput(passed === false ? "Sorry, I cannot answer that." : shop.answer);
    }),
  );

await ask("a guardrail passes", { decisions: { jailbreak: "allow" } }, shop.question);
await ask("a guardrail blocks", { deny: "jailbreak" }, shop.badQuestion);
await ask("a guardrail crashes", { decisions: { jailbreak: "error" } }, `${shop.question} Ask the remote check.`);
await sdk.shutdown();
