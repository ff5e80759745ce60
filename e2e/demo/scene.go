package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// scene is the story's spans at one point of their way.
type scene struct {
	prompt, toolResult string
	denial             ptrace.Span
}

func newScene(chat, tool, denial ptrace.Span) (scene, error) {
	var messages []message
	if err := json.Unmarshal([]byte(harness.Text(chat.Attributes(), messagesKey)), &messages); err != nil {
		return scene{}, fmt.Errorf("the prompt is no longer JSON: %w", err)
	}
	if len(messages) != 1 || len(messages[0].Parts) != 1 {
		return scene{}, errors.New("the prompt lost its message")
	}
	return scene{messages[0].Parts[0].Content, harness.Text(tool.Attributes(), toolResultKey), denial}, nil
}

// finding holds the fields of an OCSF event that the demo shows.
type finding struct {
	ClassName   string `json:"class_name"`
	Message     string
	Severity    string
	Policy      struct{ Name string }
	FindingInfo struct{ Desc string } `json:"finding_info"`
	Resources   []struct{ Name string }
	Evidences   []struct {
		Actor struct{ User, Session struct{ UID string } }
	}
}

// outcome is what became of the story.
type outcome struct {
	before, after scene
	event         finding
}

// outcomeOf reads the story back from the collector's files, and fails unless it went as the demo tells it.
func outcomeOf(s story, out output) (outcome, error) {
	var o outcome
	var beforeErr, afterErr error
	o.before, beforeErr = newScene(s.chat, s.tool, s.denial)
	o.after, afterErr = newScene(out.spans[s.chat.SpanID()], out.spans[s.tool.SpanID()], out.spans[s.denial.SpanID()])
	if err := errors.Join(beforeErr, afterErr); err != nil {
		return o, err
	}
	at := slices.IndexFunc(out.events, func(event plog.LogRecord) bool { return event.SpanID() == s.denial.SpanID() })
	if at < 0 {
		return o, errors.New("the story's denial made no event")
	}
	if err := json.Unmarshal([]byte(out.events[at].Body().AsString()), &o.event); err != nil {
		return o, fmt.Errorf("the event is not OCSF: %w", err)
	}
	switch {
	case !strings.HasPrefix(o.after.prompt, "Refund order 88213 to "), !strings.HasSuffix(o.after.toolResult, "@db:5432/orders\nLOG_LEVEL=info"):
		return o, errors.New("harmless text was changed")
	case o.after.denial.Status().Code() != ptrace.StatusCodeError || field(o.after.denial, "decision") != "deny":
		return o, errors.New("the denial did not become an error")
	case len(o.event.Resources) == 0 || len(o.event.Evidences) == 0 || o.event.Evidences[0].Actor.User.UID == "":
		return o, errors.New("the event does not name the tool and the user")
	}
	return o, nil
}

func field(span ptrace.Span, name string) string {
	return harness.Text(span.Attributes(), "guardrail."+name)
}
