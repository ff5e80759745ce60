// npm: @anthropic-ai/claude-code@2.1.356
import { runCLI } from "../rig/cli.js";
import * as shop from "../rig/shop.js";

const on = (...names) => Object.fromEntries(names.map((name) => [name, "1"]));
const env = {
  ANTHROPIC_API_KEY: "mock",
  ANTHROPIC_BASE_URL: shop.mockURL,
  OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
  OTEL_LOGS_EXPORTER: "otlp",
  OTEL_TRACES_EXPORTER: "otlp",
  ...on("CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC", "DISABLE_AUTOUPDATER", "CLAUDE_CODE_ENABLE_TELEMETRY", "CLAUDE_CODE_ENHANCED_TELEMETRY_BETA"),
  ...on("OTEL_LOG_USER_PROMPTS", "OTEL_LOG_ASSISTANT_RESPONSES", "OTEL_LOG_TOOL_DETAILS", "OTEL_LOG_TOOL_CONTENT"),
};
const binary = `@anthropic-ai/claude-code-${process.platform}-${process.arch}/claude`;
const ask = (name, labels, prompt, settings = {}) =>
  shop.scenario(name, labels, () =>
    runCLI(binary, ["--print", prompt, "--system-prompt", shop.systemPrompt, "--model", "claude-sonnet-4-5", "--tools", "Bash", "--permission-mode", "default", "--settings", JSON.stringify(settings)], env),
  );
const prompt = shop.questionFor("Bash");
// The span and the record of one refusal each make an event.
const twice = { record: "tool_decision", blocks: 2 };
const permissions = { allow: ["Bash"] };
const hook = (event, command) => ({ permissions, hooks: { [event]: [{ hooks: [{ type: "command", command }] }] } });

await ask("a tool call, allowed", {}, prompt, { permissions });
await ask("a rule denies a tool call", twice, prompt, { permissions: { deny: ["Bash(echo:*)"] } });
await ask("a hook blocks a tool call", twice, prompt, hook("PreToolUse", `echo ${shop.reason} >&2; exit 2`));
await ask("a hook blocks the prompt", { blocks: null }, shop.badQuestion, hook("UserPromptSubmit", `echo ${shop.reason} >&2; exit 2`));
await ask("a hook crashes", {}, prompt, hook("PreToolUse", `echo ${shop.canaries.exception} >&2; exit 1`));
// Claude Code asks a second time, and is refused again.
await ask("the model refuses", { record: "api_refusal", blocks: 4 }, shop.filteredQuestion);
