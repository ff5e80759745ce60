package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

// commonRoles holds the keys of OpenTelemetry's general conventions, which show no emitter to be present.
var commonRoles = Roles{
	decision.KeyUserID:    {Part: Identity},
	"user.name":           {Part: Identity},
	"user.email":          {Part: Identity},
	"user.hash":           {Part: Identity},
	"enduser.id":          {Part: Identity},
	"enduser.pseudo.id":   {Part: Identity},
	decision.KeySessionID: {Part: Identity},
	"conversation.id":     {Part: Identity},
	"agent.id":            {Part: Identity},

	decision.KeyCallID: {Part: Label},

	"exception.message":    {Part: ErrorText},
	"exception.stacktrace": {Part: ErrorText},
	"error.stack_trace":    {Part: ErrorText},
	StatusMessage:          {Part: ErrorText},
	"error.message":        {Part: ErrorText},
}

// CommonContent is content on the span or record of any emitter.
var CommonContent = Roles{
	"input":         {Payload, Input},
	"output":        {Payload, Output},
	"body":          {Payload, Input | Output},
	"db.query.text": {Text, Input},
	"metadata":      {Part: Metadata},
}
