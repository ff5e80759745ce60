// npm: @microsoft/opentelemetry@1.5.0 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { ApplyGuardrailScope, ExecuteToolScope, InvokeAgentScope } from "@microsoft/opentelemetry";
import { startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

// The distribution's own set-up is left out, and with it the usage statistics that it sends.
const sdk = startSDK();
const agent = { agentId: "support", agentName: "Support", tenantId: "shop" };
const userDetails = { userId: shop.user };

const ask = (name, labels, content, judge) =>
  shop.scenario(name, labels, async (session) => {
    const request = { content, sessionId: session, conversationId: session };
    const run = InvokeAgentScope.start(request, {}, agent, { userDetails });
    await run.withActiveSpanAsync(async () => {
      const check = ApplyGuardrailScope.start({ targetType: "llm_input", decisionType: "allow", guardianName: "Word filter" }, agent, request, userDetails);
      const passed = judge(check);
      check.dispose();
      if (!passed) return;
      const tool = ExecuteToolScope.start(request, { toolName: "refund", arguments: JSON.stringify(shop.toolArguments) }, agent, userDetails);
      tool.recordResponse(shop.toolResult);
      tool.dispose();
      run.recordResponse(shop.answer);
    });
    run.dispose();
  });

await ask("allowed", { decisions: { guardrail: "allow" } }, shop.question, () => true);
await ask("a guardrail blocks", { deny: "guardrail" }, shop.badQuestion, (check) => {
  check.recordFinding({ riskCategory: "prompt_injection", riskSeverity: "high", riskMetadata: [`match:${shop.canaries.evidence}`] });
  check.recordDecision("deny", shop.reason);
});
await ask("a guardrail changes the prompt", { decisions: { guardrail: "mask" } }, shop.badQuestion, (check) => {
  check.recordDecision("modify", shop.reason);
  check.recordContentOutput(shop.question);
  return true;
});
await ask("a guardrail crashes", { decisions: { guardrail: "error" } }, shop.question, (check) => {
  try {
    shop.crash();
  } catch (error) {
    check.recordError(error);
  }
});
await sdk.shutdown();
