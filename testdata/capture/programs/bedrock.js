// npm: @aws-sdk/client-bedrock-runtime@3.1195.0 @smithy/node-http-handler@4.14.2 @arizeai/openinference-instrumentation-bedrock@0.5.1 @opentelemetry/api@1.10.0 @opentelemetry/sdk-node@0.223.2
import { BedrockInstrumentation } from "@arizeai/openinference-instrumentation-bedrock";
import { createRequire } from "node:module";
import { request, startSDK } from "../rig/otel.js";
import * as shop from "../rig/shop.js";

const sdk = startSDK();
const require = createRequire(import.meta.url);
const bedrock = require("@aws-sdk/client-bedrock-runtime");
const { NodeHttpHandler } = require("@smithy/node-http-handler");

const ask = (text) => () =>
  new bedrock.BedrockRuntimeClient({
    region: "eu-west-1",
    endpoint: shop.mockURL,
    credentials: { accessKeyId: "mock", secretAccessKey: "mock" },
    requestHandler: new NodeHttpHandler(),
  }).send(
    new bedrock.ConverseCommand({
      modelId: "amazon.nova-lite-v1:0",
      system: [{ text: shop.systemPrompt }],
      messages: [{ role: "user", content: [{ text }] }],
      guardrailConfig: { guardrailIdentifier: "shop1", guardrailVersion: "1", trace: "enabled" },
    }),
  );

new BedrockInstrumentation().manuallyInstrument(bedrock);
await request("allowed", {}, ask(shop.question));
await request("the guardrail blocks", { deny: "^bedrock" }, ask(shop.refusedQuestion));
await request("the guardrail hides an address", { blocks: null }, ask(`${shop.question} Hide my address.`));
await sdk.shutdown();
