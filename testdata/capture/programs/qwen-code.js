// npm: @qwen-code/qwen-code@0.24.4
// conda: nodejs=24
import { runCLI, writeAtHome } from "../rig/cli.js";
import * as shop from "../rig/shop.js";

const settings = {
  general: { enableAutoUpdate: false },
  privacy: { usageStatisticsEnabled: false },
  security: { auth: { selectedType: "openai" } },
  memory: { enableManagedAutoMemory: false },
  tools: { core: ["run_shell_command"], useRipgrep: false },
  telemetry: { enabled: true, target: "local", otlpProtocol: "http", otlpEndpoint: shop.mockURL, logPrompts: true, includeSensitiveSpanAttributes: true },
};
const env = { OPENAI_API_KEY: "mock", OPENAI_BASE_URL: shop.openAI.baseURL, OPENAI_MODEL: shop.model, QWEN_SYSTEM_MD: `${process.env.HOME}/system.md` };
const hook = (command) => ({ hooks: { PreToolUse: [{ matcher: "*", hooks: [{ name: "shop-check", type: "command", command }] }] } });

const ask = (name, labels, prompt, more) =>
  shop.scenario(name, labels, () => {
    writeAtHome(".qwen/settings.json", JSON.stringify({ ...settings, permissions: { allow: ["run_shell_command"] }, ...more }));
    return runCLI(".bin/qwen", ["--approval-mode", "yolo", "--prompt", prompt], env);
  });
const prompt = shop.questionFor("run_shell_command");
// The span and the record of one refusal each make an event.
const twice = { record: "qwen-code.tool_call", blocks: 2 };

await ask("a tool call, allowed", {}, prompt);
await ask("a rule denies a tool call", twice, prompt, { permissions: { deny: ["Bash(echo *)"] } });
await ask("a hook blocks a tool call", twice, prompt, hook(`echo ${shop.reason} >&2; exit 2`));
await ask("a hook crashes", {}, prompt, hook(`echo ${shop.canaries.exception} >&2; exit 1`));
await ask("provider filters the answer", { deny: "llm_request", ownIds: true }, shop.filteredQuestion);
