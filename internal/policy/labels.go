package policy

import "strings"

// standardLabels are the keys of common conventions whose text holds no content, and so passes
// "unknown: {action: drop}". Each emitter's own are in its dialect. There are
// no wildcards, since applications add keys of their own to any namespace.
var standardLabels = []struct{ topic, keys string }{
	{"Models", `gen_ai.system gen_ai.provider.name gen_ai.request.model gen_ai.response.model gen_ai.response.finish_reasons
		gen_ai.output.type gen_ai.token.type gen_ai.request.encoding_formats openai.request.service_tier openai.response.service_tier
		openai.response.system_fingerprint gen_ai.openai.response.service_tier gen_ai.openai.response.system_fingerprint finish_reason`},
	{"Operations", `gen_ai.operation.name gen_ai.tool.name gen_ai.tool.type gen_ai.tool.status gen_ai.agent.name gen_ai.agent.version
		gen_ai.workflow.name gen_ai.prompt.name gen_ai.evaluation.name gen_ai.evaluation.score.label mcp.method.name mcp.protocol.version
		event.name event_name otel.status_code code.function.name code.function code.namespace
		db.system db.system.name db.namespace db.collection.name db.operation db.operation.name db.response.status_code
		rpc.system rpc.system.name rpc.service rpc.method rpc.response.status_code
		messaging.system messaging.operation.name messaging.operation.type messaging.destination.name`},
	{"Ids", `gen_ai.response.id gen_ai.tool.call.id gen_ai.data_source.id mcp.session.id jsonrpc.request.id session.previous_id
		usr.id usr.session_id messaging.message.id log.record.uid aws.bedrock.guardrail.id aws.bedrock.knowledge_base.id`},
	{"Verdicts and errors", `error.type error.code exception.type exception.escaped guardrail.original.decision guardrail.original.emitter
		guardrail.original.stage guardrail.original.category guardrail.original.severity guardrail.original.rules guardrail.original.dry_run
		guardrail.original.violation_count guardrail.original.schema_version`},
	{"Routes", `http.route http.method http.request.method http.status_code http.response.status_code http.scheme url.scheme url.template
		server.address server.port network.protocol.name network.protocol.version network.transport network.type`},
	{"Services and SDKs", `service.name service.namespace service.version service.instance.id peer.service
		deployment.environment deployment.environment.name telemetry.sdk.name telemetry.sdk.language telemetry.sdk.version
		telemetry.distro.name telemetry.distro.version otel.scope.name otel.scope.version process.runtime.name process.runtime.version
		host.name host.id host.arch os.type container.id container.name container.image.name
		cloud.provider cloud.platform cloud.region cloud.availability_zone cloud.account.id faas.name faas.version
		k8s.cluster.name k8s.node.name k8s.namespace.name k8s.deployment.name k8s.statefulset.name k8s.daemonset.name k8s.job.name
		k8s.cronjob.name k8s.pod.name k8s.pod.uid k8s.container.name`},
}

var isStandardLabel = func() map[string]bool {
	set := map[string]bool{}
	for _, group := range standardLabels {
		for key := range strings.FieldsSeq(group.keys) {
			set[key] = true
		}
	}
	return set
}()
