// Package dialect knows the emitters: how each one states a verdict, and which of its keys
// hold content and evidence. Each emitter is one file and one line in dialects.
package dialect

// Set is a set of dialects, a bit each. An empty one means that no known emitter is present.
type Set uint64

// dialects is in order of precedence: of two equally strict verdicts, and of two
// roles for a shared key, the earlier dialect's is taken.
var dialects = [...]*dialect{
	&aiToolGuard,
	&aumos,
	&forge,
	&nemo,
	&liteLLM,
	&guardrailsAI,
	&openAIAgents,
	&bedrockApply,
	&bedrockAgent,
	&agent365,
	&otelDrafts,
	&traceloop,
	&datadog,
	&voltAgent,
	&claudeCode,
	&codex,
	&openLIT,
	&bedrockModelCall,
	&azure,
	&provider,
	&openInference,
	&native,
	&genAI,
	&genAIContext,
	&openLLMetry,
	&vercel,
	&langfuse,
	&langSmith,
	&logfire,
	&googleADK,
	&mlflow,
	&mastra,
}

// A dialect beyond the width of Set does not compile.
const _ = Set(1) << (len(dialects) - 1)

// dialect describes one emitter. Its names and keys are patterns, in which * is any run of bytes.
type dialect struct {
	// emitter is the value of guardrail.emitter, for a dialect that has verdicts.
	emitter string

	// Any of these shows that the dialect is present, and so does a key in roles.
	scopes, spans, events, keys, statuses []string

	// roles holds the keys that mean the same wherever they stand.
	roles roles
	// shared holds the keys that others use too, and so have their role only where the dialect is present.
	shared roles
	// sharedInEvent overrides shared, by the name of a span event or log record.
	sharedInEvent map[string]roles

	// ours marks a dialect whose keys the processor writes. A second pass finds
	// them where the first did not, so they must decide no other key's role.
	ours bool

	// guardrailKind has the dialect read on every OpenInference GUARDRAIL span, for want of a key of its own.
	guardrailKind bool

	rank              rank
	readSpan, readLog reader
}

// roles maps key patterns to roles. The longest literal start wins, then the longest pattern.
type roles map[string]Role

// reader returns an emitter's verdict. It is also called on spans that merely share a key with the emitter.
type reader func(subject) outcome

// rank says when a dialect is read.
type rank uint8

const (
	// specific dialects are always read.
	specific rank = iota
	// generic ones are read unless a specific one has claimed the span.
	generic
	// lastResort is read where no emitter has a verdict, or the guardrail failed.
	lastResort
)
