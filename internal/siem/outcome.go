package siem

import (
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// enum is an OCSF id with the caption that the schema gives it.
type enum struct {
	id      int64
	caption string
}

// outcome says, in each format's words, what became of the request.
type outcome struct {
	action          string
	ecsType         string
	ocsfAction      enum
	ocsfDisposition enum
}

var outcomes = map[decision.Decision]outcome{
	decision.Deny:     {"blocked", "denied", enum{2, "Denied"}, enum{2, "Blocked"}},
	decision.Warn:     {"detected", "info", enum{3, "Observed"}, enum{15, "Detected"}},
	decision.Mask:     {"masked", "info", enum{4, "Modified"}, enum{11, "Corrected"}},
	decision.Approval: {"held", "info", enum{3, "Observed"}, enum{14, "Delayed"}},
	decision.Error:    {"failed", "info", enum{3, "Observed"}, enum{27, "Error"}},
	decision.Allow:    {"allowed", "allowed", enum{1, "Allowed"}, enum{1, "Allowed"}},
}

func (e *Event) outcome() outcome {
	if e.DryRun {
		return outcomes[decision.Warn]
	}
	return outcomes[e.Decision]
}

// rating is a severity on each format's scale.
type rating struct {
	ocsf   enum
	ecs    int64
	cef    int64
	syslog int64
	otel   plog.SeverityNumber
}

// An allow has no severity.
var ratings = map[decision.Severity]rating{
	"":                {enum{1, "Informational"}, 0, 0, 6, plog.SeverityNumberInfo},
	decision.Low:      {enum{2, "Low"}, 21, 3, 5, plog.SeverityNumberInfo2},
	decision.Medium:   {enum{3, "Medium"}, 47, 5, 4, plog.SeverityNumberWarn},
	decision.High:     {enum{4, "High"}, 73, 8, 3, plog.SeverityNumberError},
	decision.Critical: {enum{5, "Critical"}, 99, 10, 2, plog.SeverityNumberError2},
}

func (e *Event) rating() rating {
	return ratings[e.Severity]
}
