package servers

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bradleyjkemp/sigma-go"
	"github.com/bradleyjkemp/sigma-go/evaluator"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.yaml.in/yaml/v3"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func TestEachSigmaRuleMatchesWhatItShouldAndNothingElse(t *testing.T) {
	siem := harness.NewSink(t)
	collector := harness.Start(t, harness.Config{
		File:    "examples/durable.yaml",
		Overlay: "connectors: {guardrail_siem: {format: ecs, decisions: " + allDecisions + "}}",
		Env:     map[string]string{"SIEM_URL": siem.URL, "TRACES_URL": harness.NewSink(t).URL},
	})
	collector.SendTraces(t, tracesOf(1, scenario...))
	events := siem.WaitRecords(t, len(scenario))

	got := map[string][]string{}
	for name, path := range detections(t, ".yml") {
		file, err := os.ReadFile(path)
		require.NoError(t, err)
		first, second, correlates := bytes.Cut(file, []byte("\n---\n"))
		rule, err := sigma.ParseRule(first)
		require.NoError(t, err, name)
		matches := slices.DeleteFunc(slices.Clone(events), func(event plog.LogRecord) bool {
			result, err := evaluator.ForRule(rule).Matches(t.Context(), fieldsOf(event))
			require.NoError(t, err, name)
			return !result.Match
		})
		if correlates {
			got[name] = readCorrelation(t, second, rule).groups(matches)
		} else {
			for _, event := range matches {
				got[name] = append(got[name], fieldsOf(event)["user.id"])
			}
		}
		slices.Sort(got[name])
	}
	assert.Equal(t, wantedMatches, got)
}

// fieldsOf returns an event's fields by their dotted names.
func fieldsOf(event plog.LogRecord) map[string]string {
	fields := map[string]string{}
	var add func(prefix string, members pcommon.Map)
	add = func(prefix string, members pcommon.Map) {
		for key, value := range members.All() {
			if value.Type() == pcommon.ValueTypeMap {
				add(prefix+key+".", value.Map())
			} else {
				fields[prefix+key] = value.AsString()
			}
		}
	}
	add("", event.Body().Map())
	return fields
}

// correlation is the part of Sigma 2 that counts a rule's matches. The library parses it but does not evaluate it.
type correlation struct {
	Type      string
	Rules     []string
	GroupBy   []string `yaml:"group-by"`
	Timespan  time.Duration
	Condition struct {
		Field string
		Gte   int
	}
}

func readCorrelation(t *testing.T, document []byte, base sigma.Rule) correlation {
	rule, err := sigma.ParseRule(document)
	require.NoError(t, err)
	text, err := yaml.Marshal(rule.AdditionalFields["correlation"])
	require.NoError(t, err)
	var c correlation
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	decoder.KnownFields(true)
	require.NoError(t, decoder.Decode(&c))
	require.Equal(t, []string{fmt.Sprint(base.AdditionalFields["name"])}, c.Rules)
	require.Equal(t, map[bool]string{true: "event_count", false: "value_count"}[c.Condition.Field == ""], c.Type)
	return c
}

// groups returns those that meet the condition in the timespan that ends now.
func (c correlation) groups(events []plog.LogRecord) []string {
	counted := map[string]map[string]bool{}
	for _, event := range events {
		fields := fieldsOf(event)
		var values []string
		for _, field := range c.GroupBy {
			values = append(values, fields[field])
		}
		if slices.Contains(values, "") || time.Since(event.Timestamp().AsTime()) > c.Timespan {
			continue
		}
		group := strings.Join(values, "|")
		if counted[group] == nil {
			counted[group] = map[string]bool{}
		}
		counted[group][fields[cmp.Or(c.Condition.Field, "event.id")]] = true
	}
	var groups []string
	for group, values := range counted {
		if len(values) >= c.Condition.Gte {
			groups = append(groups, group)
		}
	}
	return groups
}
