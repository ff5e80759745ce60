package repeat

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
)

const descendant, ancestor, twin, sameCall = dialect.Descendant, dialect.Ancestor, dialect.Twin, dialect.SameCall

// node is a span whose id is its position plus one. Unless it says otherwise, it is a denial by "acme".
type node struct {
	parent                          byte
	restates                        dialect.Relation
	others                          []string
	silent, allows, dryRun, repeats bool
	name, emitter, rule             string
	session, call, tool             string
	late                            pcommon.Timestamp
}

// repeatsAmong returns the ids of the repeats.
func repeatsAmong(nodes ...node) (ids []byte) {
	batch := ptrace.NewTraces()
	spans := batch.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	var candidates []Candidate
	for i, n := range nodes {
		span := spans.AppendEmpty()
		span.SetSpanID(pcommon.SpanID{byte(i + 1)})
		span.SetParentSpanID(pcommon.SpanID{n.parent})
		span.SetName(n.name)
		span.SetEndTimestamp(1 + n.late)
		c := Candidate{
			Verdict: decision.Verdict{Decision: decision.Deny, DryRun: n.dryRun, Repeat: n.repeats, Rules: []string{n.rule}, Tool: n.tool},
			Dialect: "acme" + n.emitter, Echo: dialect.Echo{Of: n.restates, Emitters: n.others}, Place: OfSpan(span),
		}
		if n.allows {
			c.Decision = decision.Allow
		}
		if c.IDs[dialect.Session].Text = n.session; n.call != "" {
			c.IDs[dialect.Call] = dialect.ID{Key: "call", Text: n.call}
		}
		if !n.silent {
			candidates = append(candidates, c)
		}
	}
	Find(candidates, lineage.NewTree(batch))
	for _, c := range candidates {
		if c.Repeat {
			ids = append(ids, c.Place.span.SpanID()[0])
		}
	}
	return ids
}

func TestRepeats(t *testing.T) {
	f := func(why string, want []byte, nodes ...node) {
		t.Helper()
		assert.Equal(t, want, repeatsAmong(nodes...), why)
	}
	agent := node{restates: descendant}
	f("an agent restates a call at any depth", []byte{1}, agent, node{parent: 1, silent: true}, node{parent: 2})
	f("and through another verdict", []byte{1}, agent, node{parent: 1, allows: true}, node{parent: 2})
	f("nested accounts leave the innermost", []byte{1, 2}, agent, node{parent: 1, restates: descendant}, node{parent: 2, restates: descendant})
	f("two checks stay two", []byte{1}, agent, node{parent: 1, restates: descendant}, node{parent: 1, restates: descendant})
	f("the original is in another batch", nil, agent, node{parent: 9})
	f("another decision", nil, agent, node{parent: 1, allows: true})
	f("a dry run is no block", nil, agent, node{parent: 1, dryRun: true})
	f("another emitter", nil, agent, node{parent: 1, emitter: "2"})
	f("an emitter that is named", []byte{1}, node{restates: descendant, others: []string{"acme2"}}, node{parent: 1, emitter: "2"})
	f("a call during a call", nil, node{restates: descendant, call: "a"}, node{parent: 1, call: "b"})
	f("no reader said so", nil, node{}, node{parent: 1}, node{parent: 1})
	f("a child restates its parent", []byte{2}, node{}, node{parent: 1, restates: ancestor})
	f("each restates the other", []byte{1}, agent, node{parent: 1, restates: ancestor})
	f("its own parent", nil, node{parent: 1, restates: descendant})
	f("a marked repeat is no original", []byte{2}, agent, node{parent: 1, repeats: true})

	check := node{restates: twin, rule: "pii"}
	f("twins", []byte{2, 3}, check, check, check)
	f("no twins", nil, check, node{restates: twin, rule: "topic"}, node{restates: twin, rule: "pii", late: 1}, node{restates: twin, rule: "pii", parent: 9})

	hook, refusal := node{restates: sameCall, name: "hook", session: "s", tool: "Bash"}, node{session: "s", tool: "Bash", call: "a"}
	f("by call id", []byte{1}, node{restates: sameCall, session: "s", call: "a"}, refusal)
	f("by tool", []byte{1}, hook, refusal)
	f("two hooks and one refusal", []byte{1}, hook, hook, refusal)
	f("two accounts of one refusal", []byte{1, 2}, hook, node{restates: sameCall, name: "judge", session: "s", tool: "Bash"}, refusal)
	f("another call of the tool", nil, node{restates: sameCall, session: "s", tool: "Bash", call: "b"}, refusal)
	f("another session", nil, node{restates: sameCall, session: "t", tool: "Bash", call: "a"}, refusal)
	f("no session", nil, node{restates: sameCall, tool: "Bash"}, node{tool: "Bash"})
	f("only echoes", nil, hook, hook)
}

// Random parents make loops too.
func TestOneOfEachDecisionIsAlwaysLeft(t *testing.T) {
	const count = 6
	random := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		nodes := make([]node, count)
		left := map[bool]int{}
		for i := range nodes {
			nodes[i] = node{
				parent: byte(random.IntN(count + 1)), restates: dialect.Relation(random.IntN(16)), allows: random.IntN(3) == 0,
				session: "s", tool: "Bash",
			}
			left[nodes[i].allows]++
		}
		for _, id := range repeatsAmong(nodes...) {
			left[nodes[id-1].allows]--
			require.Positive(t, left[nodes[id-1].allows], "%+v", nodes)
		}
	}
}
