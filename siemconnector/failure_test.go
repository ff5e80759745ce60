package siemconnector

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/consumer/consumererror"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/plog"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

func TestAClientIsToldToRetryAndLearnsNothingOfTheSIEM(t *testing.T) {
	cause := status.Error(codes.Unauthenticated, "https://siem.invalid/?key=sesame answered 401")
	next := consumertest.NewErr(consumererror.NewPermanent(consumererror.NewLogs(cause, plog.NewLogs())))
	r, denial := newRoutes(t, nopSettings(), ecsOf("deny"), next, next), node{attrs: denied(nil)}
	for _, err := range []error{
		r.tracesToTraces.ConsumeTraces(t.Context(), tracesOf(t, denial)),
		r.tracesToLogs.ConsumeTraces(t.Context(), tracesOf(t, denial)),
		r.logsToLogs.ConsumeLogs(t.Context(), logsOf(t, denial)),
	} {
		require.EqualError(t, err, "the guardrail verdicts were not passed on; send the request again")
		assert.False(t, consumererror.IsPermanent(err))
		assert.NotErrorAs(t, err, new(consumererror.Logs))
		assert.Equal(t, codes.Unknown, status.Code(err))
	}
}

func TestABatchThatIsRefusedForGoodHoldsUpNoLaterOne(t *testing.T) {
	const count = 2000
	offered := 0
	next, err := consumer.NewLogs(func(_ context.Context, batch plog.Logs) error {
		if offered += batch.LogRecordCount(); offered == batch.LogRecordCount() {
			return consumererror.NewPermanent(errors.New("400"))
		}
		return nil
	})
	require.NoError(t, err)
	r := newRoutes(t, nopSettings(), ecsOf("deny"), consumertest.NewNop(), next)
	require.Error(t, r.tracesToLogs.ConsumeTraces(t.Context(), tracesOf(t, slices.Repeat([]node{{attrs: denied(nil)}}, count)...)))
	assert.Equal(t, count, offered)
}
