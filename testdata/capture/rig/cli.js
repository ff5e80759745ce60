// Runs a coding agent's command line in a small project of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { systemPrompt, toolResult } from "./shop.js";

export function writeAtHome(path, text) {
  const file = join(process.env.HOME, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

writeAtHome("project/order.txt", toolResult);
writeAtHome("system.md", systemPrompt);

export async function runCLI(path, args, env) {
  const options = { cwd: join(process.env.HOME, "project"), env: { ...process.env, ...env }, stdio: ["ignore", "inherit", "inherit"], timeout: 150_000 };
  await once(spawn(resolve("node_modules", path), args, options), "exit");
}
