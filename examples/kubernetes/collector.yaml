# Runs the image's production configuration. Push the image, set `image` and the two URLs, and make the secret:
#   kubectl create secret generic guardrail --from-file=tls.crt --from-file=tls.key --from-file=client-token --from-file=siem-token
apiVersion: v1
kind: Service
metadata:
  name: guardrail-collector
spec:
  selector:
    app.kubernetes.io/name: guardrail-collector
  ports:
    - {name: otlp-grpc, port: 4317, targetPort: otlp-grpc, appProtocol: grpc}
    - {name: otlp-http, port: 4318, targetPort: otlp-http, appProtocol: https}
---
# A StatefulSet needs a headless Service. Prometheus can find each pod through it.
apiVersion: v1
kind: Service
metadata:
  name: guardrail-collector-pods
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: guardrail-collector
  ports:
    - {name: metrics, port: 8888, targetPort: metrics}
---
# Each pod has a queue of its own, and finds it again after a restart or a move.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: guardrail-collector
spec:
  serviceName: guardrail-collector-pods
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: guardrail-collector
  template:
    metadata:
      labels:
        app.kubernetes.io/name: guardrail-collector
    spec:
      automountServiceAccountToken: false
      # A request to the SIEM may take 30 s.
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: collector
          image: registry.example.com/otelcol-guardrail:0.1.0
          args: [--config, /etc/otelcol-guardrail/production.yaml]
          env:
            - {name: TRACES_URL, value: "https://traces.example.com:4318"}
            - {name: SIEM_URL, value: "https://siem.example.com:4318"}
            - {name: SIEM_TOKEN_FILE, value: /run/secrets/guardrail/siem-token}
            # Makes Go collect garbage before memory_limiter refuses requests, at 60% of the limit.
            - {name: GOMEMLIMIT, value: 550MiB}
          ports:
            - {name: otlp-grpc, containerPort: 4317}
            - {name: otlp-http, containerPort: 4318}
            - {name: metrics, containerPort: 8888}
            - {name: health, containerPort: 13133}
          # Opening a large queue takes a while.
          startupProbe:
            httpGet: {path: /, port: health}
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /, port: health}
            periodSeconds: 5
          livenessProbe:
            httpGet: {path: /, port: health}
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: queue, mountPath: /var/lib/otelcol-guardrail}
            - {name: secrets, mountPath: /run/secrets/guardrail, readOnly: true}
      volumes:
        - name: secrets
          secret:
            secretName: guardrail
            defaultMode: 0440
  volumeClaimTemplates:
    - metadata:
        name: queue
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          # Three queues of 1 GiB, their files' overhead, and refused events.
          requests: {storage: 8Gi}
