// npm: @openai/codex@0.177.3
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { writeAtHome } from "../rig/cli.js";
import * as shop from "../rig/shop.js";

const exporter = (signal) => `{ otlp-http = { endpoint = "${shop.mockURL}/v1/${signal}", protocol = "json" } }`;
writeAtHome(
  ".codex/config.toml",
  `model = "${shop.model}"
model_provider = "mock"
check_for_update_on_startup = false
developer_instructions = "${shop.systemPrompt}"
analytics.enabled = false
feedback.enabled = false
features = { plugins = false, apps = false }
model_providers.mock = { name = "mock", base_url = "${shop.mockURL}/v1", wire_api = "responses", stream_max_retries = 0 }
otel = { log_user_prompt = true, metrics_exporter = "none", exporter = ${exporter("logs")} }
`,
);

// Drives one turn as an editor does, and answers each request for approval with `decision`.
async function turn(text, decision) {
  const codex = spawn("node_modules/.bin/codex", ["app-server"], { stdio: ["pipe", "pipe", "inherit"], timeout: 60_000 });
  const ended = once(codex, "exit");
  const send = (message) => codex.stdin.write(`${JSON.stringify(message)}\n`);
  send({ id: "hello", method: "initialize", params: { clientInfo: { name: "shop", version: "1" } } });
  for await (const line of createInterface(codex.stdout)) {
    const { id, method, result, error } = JSON.parse(line);
    if (error) throw new Error(error.message);
    if (id === "hello") {
      send({ method: "initialized" });
      send({ id: "thread", method: "thread/start", params: { cwd: `${process.env.HOME}/project`, approvalPolicy: "untrusted", sandbox: "workspace-write" } });
    }
    if (id === "thread") send({ id: "turn", method: "turn/start", params: { threadId: result.thread.id, input: [{ type: "text", text }] } });
    if (method?.endsWith("requestApproval")) send({ id, result: { decision } });
    if (method === "turn/completed") codex.stdin.end();
  }
  await ended;
}

const prompt = shop.questionFor("exec_command");
await shop.scenario("the person approves a command", {}, () => turn(prompt, "accept"));
await shop.scenario("the person declines a command", { record: "codex.tool_decision" }, () => turn(prompt, "decline"));
await shop.scenario("provider filters the answer", { record: "codex.sse_event" }, () => turn(shop.filteredQuestion));
