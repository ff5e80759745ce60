package policy

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// hiding returns what the hide_* options do to a role: to the whole value, and to parts of it.
// Where OpenInference's own SDKs remove a key, so does this.
func hiding(role dialect.Role, hide config.Hide) (mask.Action, mask.Parts) {
	side := sideOptions(role.Side, hide)
	inPayload := partIf(side.Text, mask.Text) | partIf(side.Messages, mask.Messages) | partIf(side.Images, mask.Images) |
		partIf(side.Completions, mask.Completions) | partIf(hide.Tools, mask.Tools) | partIf(hide.EmbeddingVectors, mask.Vectors) |
		partIf(hide.ModelParameters && role.Side&dialect.Input != 0, mask.Parameters)
	images := inPayload & mask.Images
	switch role.Part {
	case dialect.Payload:
		return whole(side.All, false), inPayload
	case dialect.Completion:
		return whole(side.All || side.Completions, false), inPayload
	case dialect.Messages:
		return whole(false, side.All || side.Messages), inPayload & (mask.Text | mask.Images)
	case dialect.MessageText:
		return whole(side.Text, side.All || side.Messages), images
	case dialect.MessageImage:
		return whole(false, side.All || side.Messages || side.Images), 0
	case dialect.MessageField:
		return whole(false, side.All || side.Messages), 0
	case dialect.Image:
		return whole(false, side.All || side.Images), 0
	case dialect.MimeType:
		return whole(false, side.All), 0
	case dialect.Utterance:
		return whole(side.All || side.Text || side.Messages, false), images
	case dialect.Text:
		return whole(side.All || side.Text, false), inPayload & (mask.Images | mask.Vectors)
	case dialect.Arguments:
		return whole(side.All, false), images
	case dialect.Tools:
		return whole(false, hide.Input.All || hide.Tools), 0
	case dialect.Parameters:
		return whole(false, hide.ModelParameters), inParameters(hide)
	case dialect.EmbeddingText:
		return whole(hide.EmbeddingsText || hide.Input.All || hide.Input.Text, false), 0
	case dialect.Vector:
		return whole(false, hide.EmbeddingVectors), 0
	default:
		return mask.Scrub, 0
	}
}

// inParameters covers the instrumentations that copy tools, instructions or the prompt among a call's parameters.
func inParameters(hide config.Hide) mask.Parts {
	in := hide.Input
	return partIf(in.All || hide.Tools, mask.Tools) | partIf(in.All || in.Messages || in.Text, mask.Messages) | partIf(in.Completions, mask.Completions)
}

func sideOptions(side dialect.Side, hide config.Hide) config.HideSide {
	switch side {
	case dialect.Input:
		return hide.Input
	case dialect.Output:
		return hide.Output
	case dialect.Input | dialect.Output:
		in, out := hide.Input, hide.Output
		return config.HideSide{
			All: in.All || out.All, Messages: in.Messages || out.Messages, Text: in.Text || out.Text,
			Images: in.Images, Completions: in.Completions || out.Completions,
		}
	default:
		return config.HideSide{}
	}
}

func whole(replace, drop bool) mask.Action {
	switch {
	case drop:
		return mask.Drop
	case replace:
		return mask.Replace
	default:
		return mask.Scrub
	}
}

func partIf(hidden bool, part mask.Parts) mask.Parts {
	if hidden {
		return part
	}
	return 0
}

// dependsOnKind reports whether a role is that of input.value or output.value
// under an option that hides them only on some kinds of span.
func (p *Policy) dependsOnKind(role dialect.Role) bool {
	hide := &p.Resolved.Hide
	return role.Part == dialect.Payload && (hide.EmbeddingsText || hide.Input.Completions || hide.Output.Completions)
}
