// npm: @github/copilot@1.0.102
import { runCLI, writeAtHome } from "../rig/cli.js";
import * as shop from "../rig/shop.js";

const env = {
  COPILOT_OFFLINE: "true",
  COPILOT_AUTO_UPDATE: "false",
  COPILOT_PROVIDER_BASE_URL: shop.openAI.baseURL,
  COPILOT_MODEL: shop.model,
  COPILOT_OTEL_ENABLED: "true",
  OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT: "true",
};
writeAtHome("project/AGENTS.md", shop.systemPrompt);

const ask = (name, labels, prompt, { flags = ["--allow-all-tools"], hook } = {}) =>
  shop.scenario(name, labels, () => {
    writeAtHome(".copilot/hooks/shop.json", JSON.stringify({ version: 1, hooks: { preToolUse: hook && [{ type: "command", bash: hook }] } }));
    return runCLI(".bin/copilot", ["--prompt", prompt, "--available-tools=bash", "--disable-builtin-mcps", ...flags], env);
  });
const prompt = shop.questionFor("bash");
const denied = { deny: "^execute_tool|^invoke_agent", ownIds: true };

await ask("a tool call, allowed", {}, prompt);
await ask("a rule denies a tool call", denied, prompt, { flags: ["--deny-tool=shell"] });
await ask("a hook blocks a tool call", denied, prompt, { hook: `echo '${JSON.stringify({ permissionDecision: "deny", permissionDecisionReason: shop.reason })}'` });
await ask("a hook crashes, which denies the call", denied, prompt, { hook: `echo ${shop.canaries.exception} >&2; exit 1` });
await ask("provider filters the answer", { deny: "^chat|^invoke_agent", ownIds: true }, shop.filteredQuestion);
