// An MCP server and its client in one process.
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { z } from "zod";
import * as shop from "./shop.js";

// `within` takes a conversation's id and the work to do in it.
export async function runMCPCases(server, client, within) {
  const text = (value) => ({ type: "text", text: value });
  const note = { note: z.string() };
  server.registerTool("refund", { inputSchema: note }, () => ({ content: [text(shop.toolResult)] }));
  server.registerTool("broken", { inputSchema: note }, shop.crash);
  server.registerPrompt("greeting", { argsSchema: note }, () => ({ messages: [{ role: "user", content: text(shop.systemPrompt) }] }));
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const run = (name, work) => shop.scenario(name, {}, (session) => within(session, work));
  await run("an MCP tool answers", () => client.callTool({ name: "refund", arguments: shop.toolArguments }));
  await run("an MCP tool crashes", () => client.callTool({ name: "broken", arguments: shop.toolArguments }));
  await run("an MCP prompt is fetched", () => client.getPrompt({ name: "greeting", arguments: { note: shop.question } }));
}
