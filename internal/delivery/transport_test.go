package delivery

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/plog/plogotlp"
)

func TestAnAnswerThatCanPassIsAnErrorThatExportersRetry(t *testing.T) {
	for _, w := range wires {
		for _, status := range []int{0, 301, 302, 307, 401, 402, 403, 404, 405, 407, 408, 409, 410, 415, 429, 500, 501, 502, 503, 507, 520} {
			b, sent := newBench(t, always(status)), names(20)
			for range 3 {
				require.Error(t, b.export(w, sent).err, "%s, %d", w.name, status)
			}
			assert.Len(t, b.requests, 3, "an outage costs one request an attempt")
			assert.Equal(t, []int{status, status, status}, b.delays)

			b.answer = accept
			assert.True(t, b.export(w, sent).ok())
			assert.ElementsMatch(t, sent, b.stored)
			assert.Empty(t, b.keptNames())
			assert.Empty(t, b.jobs)
		}
	}
}

func TestARefusedEventIsKeptAndTheOthersArriveOnce(t *testing.T) {
	for _, w := range wires {
		for _, status := range []int{400, 413, 422} {
			b, sent := newBench(t, refuseBad(status)), names(100, 7, 99)
			require.True(t, b.export(w, sent).ok(), w.name)
			assert.Equal(t, good(sent), b.stored)
			assert.Equal(t, []string{"<bad007>", "<bad099>"}, b.keptNames())
			assert.Equal(t, 2, b.kept)
			assert.Less(t, len(b.requests), 30)
			assert.Contains(t, string(b.keptText()), "no such field")
			assert.NotContains(t, string(b.keptText()), "sesame")
			for _, request := range b.requests {
				assert.Equal(t, "Basic sesame", request.Header.Get("Authorization"))
			}
		}
	}
}

func TestAKeptLineIsAnOTLPRequestWithItsResourceAndScope(t *testing.T) {
	b := newBench(t, refuseBad(400))
	require.True(t, b.export(logsProto, names(9, 4)).ok())
	kept, err := new(plog.JSONUnmarshaler).UnmarshalLogs(b.keptText())
	require.NoError(t, err)
	text, err := new(plog.ProtoMarshaler).MarshalLogs(kept)
	require.NoError(t, err)
	assert.Equal(t, logsProto.body([]string{"<bad004>"}), text)
}

func TestARequestThatIsTooLargeIsSentInParts(t *testing.T) {
	b, sent := newBench(t, func(names []string) reply {
		if len(names) > 10 {
			return reply{status: http.StatusRequestEntityTooLarge}
		}
		return accept(names)
	}), names(100)
	require.True(t, b.export(logsProto, sent).ok())
	assert.Equal(t, sent, b.stored)
	assert.Empty(t, b.keptNames())
}

func TestAPartialSuccessKeepsJustTheRejectedEvents(t *testing.T) {
	for _, body := range []func(int) string{
		func(n int) string {
			return fmt.Sprintf(`{"partialSuccess":{"rejectedLogRecords":"%d","errorMessage":"too old"}}`, n)
		},
		func(n int) string {
			return fmt.Sprintf(`{"partial_success":{"rejected_spans":%d,"error_message":"too old"}}`, n)
		},
		func(n int) string {
			response := plogotlp.NewExportResponse()
			response.PartialSuccess().SetRejectedLogRecords(int64(n))
			response.PartialSuccess().SetErrorMessage("too old")
			text, _ := response.MarshalProto()
			return string(text)
		},
	} {
		b, sent := newBench(t, func(names []string) reply {
			return reply{status: http.StatusOK, body: body(len(names) - len(good(names))), stored: good(names)}
		}), names(20, 3, 4, 17)
		require.True(t, b.export(logsProto, sent).ok())
		assert.Equal(t, good(sent), distinct(b.stored))
		assert.Equal(t, []string{"<bad003>", "<bad004>", "<bad017>"}, b.keptNames())
		assert.Contains(t, string(b.keptText()), "too old")

		b.requests = nil
		require.True(t, b.export(logsProto, names(20)).ok())
		assert.Len(t, b.requests, 1, "a warning rejects nothing")
	}
}

func TestAnEventThatMakesTheSIEMFailWaitsAlone(t *testing.T) {
	for _, status := range []int{403, 500} {
		b, sent := newBench(t, refuseBad(status)), names(100, 7)
		for range 3 {
			require.Error(t, b.export(logsProto, sent).err)
		}
		assert.ElementsMatch(t, good(sent), b.stored)

		b.answer = accept
		require.True(t, b.export(logsProto, sent).ok())
		assert.ElementsMatch(t, sent, b.stored)
		assert.Empty(t, b.keptNames())
	}
}

func TestEachEventArrivesOnceOrIsKeptWhateverComesInBetween(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		b := newBench(t, func(names []string) reply {
			if random.IntN(3) == 0 {
				return reply{status: []int{0, 401, 403, 429, 500}[random.IntN(5)]}
			}
			return refuseBad(400)(names)
		})
		w, sent := wires[random.IntN(len(wires))], names(1+random.IntN(30), random.IntN(30), random.IntN(30))
		for tries := 0; !b.export(w, sent).ok(); tries++ {
			require.Less(t, tries, 100, "seed %d", seed)
		}
		assert.ElementsMatch(t, good(sent), b.stored, "seed %d", seed)
		assert.ElementsMatch(t, sent, slices.Concat(b.stored, b.keptNames()), "seed %d", seed)
	}
}

func TestARefusedEventStaysInTheQueueUntilItIsOnDisk(t *testing.T) {
	b, sent := newBench(t, refuseBad(400)), names(4, 1)
	b.Directory = filepath.Join(b.Directory, "refused")
	require.NoError(t, os.WriteFile(b.Directory, nil, 0o600))
	require.ErrorContains(t, b.export(logsProto, sent).err, "cannot be kept")

	require.NoError(t, os.Remove(b.Directory))
	require.True(t, b.export(logsProto, sent).ok())
	assert.Equal(t, good(sent), b.stored)

	require.True(t, b.export(logsProto, sent).ok())
	assert.Equal(t, []string{"<bad001>"}, b.keptNames(), "the same request leaves no second copy")
}

func TestARequestThatCannotBeReadIsNeverTakenForSent(t *testing.T) {
	r := route{model: &http.Request{Header: http.Header{"Content-Encoding": {"lz4"}}}, protocol: otlp{}}
	_, err := r.unpack([]byte("packed"))
	require.ErrorContains(t, err, `"lz4" is not one of gzip`)
	_, err = otlp{}.split([]byte("no protobuf"))
	require.ErrorIs(t, err, errNoEvents)
}

func TestRetryAfterIsHeededForHalfAMinuteAtMost(t *testing.T) {
	f := func(asked, want string) {
		t.Helper()
		b := newBench(t, func([]string) reply { return reply{status: 429, header: http.Header{"Retry-After": {asked}}} })
		got := b.export(logsProto, names(1))
		assert.Equal(t, want, got.header.Get("Retry-After"))
		assert.False(t, got.ok())
	}
	f("7", "7")
	f("3600", "30")
	f(time.Now().Add(time.Hour).UTC().Format(http.TimeFormat), "30")
	f("-1", "")
}

func TestOnlyARedirectThatKeepsTheBodyReachesTheClient(t *testing.T) {
	for status, want := range map[int]int{301: 0, 302: 0, 303: 0, 307: 307, 308: 308} {
		b := newBench(t, func([]string) reply { return reply{status: status, header: http.Header{"Location": {"/login"}}} })
		assert.Equal(t, want, b.export(logsProto, names(1)).status)
	}
}

func TestSplunksWrongIndexIsWaitedOut(t *testing.T) {
	b := newBench(t, func([]string) reply { return reply{status: 400, body: `{"text":"Incorrect index","code":7}`} })
	require.Error(t, b.export(hecEvents, names(3)).err)
	assert.Empty(t, b.keptNames())
}
