// npm: @google/gemini-cli@0.72.0
import { runCLI, writeAtHome } from "../rig/cli.js";
import * as shop from "../rig/shop.js";

const settings = {
  general: { enableAutoUpdate: false, enableAutoUpdateNotification: false },
  privacy: { usageStatisticsEnabled: false },
  security: { auth: { selectedType: "gemini-api-key" }, folderTrust: { enabled: false } },
  tools: { core: ["run_shell_command"], useRipgrep: false },
  telemetry: { enabled: true, traces: true, target: "local", otlpProtocol: "http", otlpEndpoint: shop.mockURL, logPrompts: true },
};
const env = { GEMINI_API_KEY: "mock", GOOGLE_GEMINI_BASE_URL: shop.mockURL, GEMINI_SYSTEM_MD: `${process.env.HOME}/system.md`, GEMINI_CLI_NO_RELAUNCH: "true" };
const hook = (command) => ({ hooks: { BeforeTool: [{ matcher: "*", hooks: [{ name: "shop-check", type: "command", command }] }] } });

const ask = (name, labels, prompt, more) =>
  shop.scenario(name, labels, () => {
    writeAtHome(".gemini/settings.json", JSON.stringify({ ...settings, ...more }));
    return runCLI(".bin/gemini", ["--model", "gemini-2.5-flash", "--prompt", prompt], env);
  });
const prompt = shop.questionFor("run_shell_command");
const policy = (rule) => writeAtHome(".gemini/policies/shop.toml", `[[rule]]\ntoolName = "run_shell_command"\npriority = 900\n${rule}\n`);

policy('decision = "allow"\nallowRedirection = true');
await ask("a tool call, allowed", {}, prompt);
await ask("a hook blocks a tool call", { record: "gemini_cli.tool_call" }, prompt, hook(`echo '${JSON.stringify({ decision: "deny", reason: shop.reason })}'`));
await ask("a hook crashes", {}, prompt, hook(`echo ${shop.canaries.exception} >&2; exit 1`));
await ask("provider filters the answer", { record: "gemini_cli.api_response" }, shop.filteredQuestion);
policy(`commandPrefix = "echo"\ndecision = "deny"\ndenyMessage = "${shop.reason}"`);
await ask("a policy denies a tool call", { record: "gemini_cli.tool_call" }, prompt);
