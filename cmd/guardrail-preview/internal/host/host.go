// Package host loads the processor's settings and runs it, as a collector would.
package host

import (
	"context"
	"errors"
	"fmt"
	"os"

	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/emitter"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

var index = emitter.Index

// Host runs the processor with the user's settings, and beside it with variants of them, for what those alone cannot tell.
type Host struct {
	actual *pipeline
	// shown masks what actual leaves in place. It is actual where that leaves nothing.
	shown *pipeline
	// strict also drops unclassified text. It runs for a report only.
	strict *pipeline
	// policies is nil where the settings have none.
	policies *policy.Set
	scrubbed map[string]string
}

// Start logs what a collector would at its start.
func Start(ctx context.Context, source Source, forReport bool, logger *zap.Logger) (*Host, error) {
	settings, err := loadSettings(ctx, source, logger)
	if space, found := findOddSpace(source.Configs); found && err != nil {
		return nil, fmt.Errorf("%w\n%s", err, space)
	} else if found {
		logger.Warn(space.String())
	}
	if err != nil {
		return nil, err
	}
	h := &Host{scrubbed: map[string]string{}}
	if h.actual, err = startPipeline(ctx, settings, logger); err != nil {
		return nil, err
	}
	if len(settings.Policies) > 0 {
		if h.policies, err = policy.Compile((*config.Config)(settings), index, os.Getenv); err != nil {
			return nil, err
		}
	}
	h.shown = h.actual
	adjustments := []adjustment{maskCounted}
	if forReport {
		adjustments = append(adjustments, scanEverything)
	}
	if variant, differs := vary(settings, adjustments...); differs {
		if h.shown, err = startPipeline(ctx, variant, zap.NewNop()); err != nil {
			return nil, err
		}
	}
	if forReport {
		variant, _ := vary(settings, append(adjustments, dropUnknown)...)
		h.strict, err = startPipeline(ctx, variant, zap.NewNop())
	}
	return h, err
}

// Process changes the request in place.
func (h *Host) Process(ctx context.Context, r input.Request) error {
	return h.actual.process(ctx, r)
}

// Compare processes copies of the request.
func (h *Host) Compare(ctx context.Context, r input.Request) (*diff.Versions, error) {
	v := &diff.Versions{
		Before: r, After: r.Clone(), LeavesFindings: h.shown != h.actual,
		Scrub: func(name string) string { return h.Scrub(ctx, name) },
		PolicyOf: func(resource policy.Resource) string {
			if h.policies == nil {
				return ""
			}
			return h.policies.For(ctx, resource, nil).Name
		},
	}
	err := h.actual.process(ctx, v.After)
	if v.Shown = v.After; v.LeavesFindings {
		v.Shown = r.Clone()
		err = errors.Join(err, h.shown.process(ctx, v.Shown))
	}
	return v, err
}

// Shutdown stops the processors.
func (h *Host) Shutdown(ctx context.Context) error {
	err := h.actual.shutdown(ctx)
	if h.shown != h.actual {
		err = errors.Join(err, h.shown.shutdown(ctx))
	}
	if h.strict != nil {
		err = errors.Join(err, h.strict.shutdown(ctx))
	}
	return err
}
