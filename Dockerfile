# docker build -t otelcol-guardrail .
FROM --platform=$BUILDPLATFORM golang:1.26 AS build
ARG TARGETOS TARGETARCH
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/go/pkg/mod --mount=type=cache,target=/root/.cache/go-build \
    make dist GOOS=$TARGETOS GOARCH=$TARGETARCH && \
    mkdir /out && tar -xzf _build/dist/*.tar.gz -C /out && \
    mkdir -p /volume/otelcol-guardrail

FROM scratch
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /out/otelcol-guardrail /out/guardrail-resend /out/LICENSE /
# A new volume takes its owner from this folder.
COPY --from=build --chown=10001:10001 /volume/ /var/lib/
COPY examples/container.yaml /etc/otelcol-guardrail/config.yaml
COPY examples/production.yaml /etc/otelcol-guardrail/production.yaml
USER 10001:10001
# OTLP/gRPC, OTLP/HTTP, own metrics, health check
EXPOSE 4317 4318 8888 13133
ENTRYPOINT ["/otelcol-guardrail"]
CMD ["--config", "/etc/otelcol-guardrail/config.yaml"]
