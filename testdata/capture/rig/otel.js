// A plain OpenTelemetry set-up, for libraries that bring none.
import { SpanStatusCode, trace } from "@opentelemetry/api";
import { NodeSDK } from "@opentelemetry/sdk-node";
import { scenario, user } from "./shop.js";

export const startSDK = (options) => {
  const sdk = new NodeSDK({ autoDetectResources: false, serviceName: "shop", ...options });
  sdk.start();
  return sdk;
};

// Runs a case inside the application's own span, which names the person and records what was thrown.
export const request = (name, labels, run) =>
  scenario(name, labels, (session) =>
    trace.getTracer("shop").startActiveSpan("POST /chat", { attributes: { "user.id": user, "session.id": session } }, async (span) => {
      try {
        await run(session);
      } catch (error) {
        span.recordException(error);
        span.setStatus({ code: SpanStatusCode.ERROR, message: error.message });
        throw error;
      } finally {
        span.end();
      }
    }),
  );
