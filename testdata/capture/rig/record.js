// Usage: node record.js OUTPUT PROVENANCE COMMAND...
// Runs a program against the mock model, and saves the OTLP that it sends as OUTPUT.json, OUTPUT.logs.json and OUTPUT.expect.json.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { hostname, release, tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { expectation } from "./expect.js";
import { reply } from "./model.js";
import { decode, itemsOf, merge, signals } from "./otlp.js";
import { key } from "./shop.js";

const [output, provenance, command, ...args] = process.argv.slice(2);
const received = { traces: [], logs: [] };

const server = createServer(async (request, response) => {
  const raw = await buffer(request);
  const body = request.headers["content-encoding"] === "gzip" ? gunzipSync(raw) : raw;
  const path = request.url.split("?")[0];
  const signal = path.match(/\/v1\/(traces|logs|metrics)$/)?.[1];
  if (signal) {
    const type = request.headers["content-type"];
    received[signal]?.push(decode(signals[signal], type, body));
    response.writeHead(200, { "content-type": type }).end(type.includes("json") ? "{}" : "");
    return;
  }
  const answer = reply(path, body);
  response.writeHead(answer.status, { "content-type": answer.type }).end(answer.body);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address();

// The program gets an empty home and none of the caller's variables, so it finds no account and no key.
const home = mkdtempSync(join(tmpdir(), "capture"));
const env = {
  PATH: process.env.PATH,
  HOME: home,
  CASES_FILE: join(home, "cases.jsonl"),
  MOCK_URL: `http://127.0.0.1:${port}`,
  OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
  OTEL_METRICS_EXPORTER: "none",
  OTEL_SERVICE_NAME: "shop",
  DO_NOT_TRACK: "1",
};
const [status] = await once(spawn(command, args, { env, stdio: ["ignore", "inherit", "inherit"], timeout: 600_000 }), "exit");
server.close();
server.closeAllConnections();
if (status !== 0) throw new Error(`the program ended with ${status}`);
const cases = readFileSync(env.CASES_FILE, "utf8").trim().split("\n").map((line) => JSON.parse(line));
rmSync(home, { recursive: true });

// Takes out what names this machine, the key, and most of each stack.
const neutral = (text) =>
  text
    .replaceAll(key, "@KEY@")
    .replaceAll(process.cwd(), "/app")
    .replaceAll(home, "/home/shop")
    .replaceAll(`"${hostname()}"`, '"shop-1"')
    .replaceAll(release(), "6.1.0")
    .replace(new RegExp(`\\b${port}\\b`, "g"), "8080")
    .replace(/((?:\\n {4}at [^\\"]+){2})(?:\\n {4}at [^\\"]+)+/g, "$1")
    .replace(/(?:  File \\"[^\\]+\\", line \d+, in [^\\]+\\n(?: {4}(?:[^\\]|\\[^n])*\\n)*)+/g, "  ...\\n");

const read = (signal) => {
  const text = neutral(JSON.stringify(merge(signals[signal], received[signal])));
  return { text, items: itemsOf(signals[signal], JSON.parse(text)) };
};
const save = (file, { text, items }) => (items.length > 0 ? writeFileSync(file, `${text}\n`) : rmSync(file, { force: true }));

const [traces, logs] = [read("traces"), read("logs")];
if (traces.items.length + logs.items.length === 0) throw new Error("the program sent nothing");
const expected = expectation(provenance, cases, traces.items, logs.items);
save(`${output}.json`, traces);
save(`${output}.logs.json`, logs);
writeFileSync(`${output}.expect.json`, `${JSON.stringify(expected, null, 1)}\n`);
console.log(`${provenance}: ${cases.length} cases, ${traces.items.length} spans, ${logs.items.length} records`);
