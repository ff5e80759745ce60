package delivery

import (
	"context"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const itemCreated = `"status":201`

// itemising answers a bulk request with an item for each event.
func itemising(item func(name string) string) func([]string) reply {
	return func(names []string) reply {
		r, items := reply{status: http.StatusOK}, []string{}
		for _, name := range names {
			text := item(name)
			if items = append(items, `{"create":{`+text+`}}`); text == itemCreated {
				r.stored = append(r.stored, name)
			}
		}
		r.body = `{"items":[` + strings.Join(items, ",") + `]}`
		return r
	}
}

var indexAll = itemising(func(string) string { return itemCreated })

func TestABulkRequestIsHeldThroughAnOutageAndTriedEveryMinute(t *testing.T) {
	item := func(text string) func([]string) reply { return itemising(func(string) string { return text }) }
	for _, outage := range []func([]string) reply{
		always(0), always(401), always(500), always(http.StatusOK),
		item(`"status":429,"error":{"type":"rejected_execution_exception"}`),
		item(`"status":403,"error":{"type":"cluster_block_exception"}`),
		item(`"status":400,"error":{"type":"index_closed_exception"}`),
		item(`"status":400,"error":{"type":"illegal_argument_exception","reason":"pipeline with id [guardrail] does not exist"}`),
	} {
		synctest.Test(t, func(t *testing.T) {
			last, end := time.Now(), time.Now().Add(10*time.Minute)
			b, sent := newBench(t, func(names []string) reply {
				assert.Less(t, time.Since(last), time.Minute)
				if last = time.Now(); last.Before(end) {
					return outage(names)
				}
				return indexAll(names)
			}), names(20)
			assert.Equal(t, string(bulkAnswer(20, http.StatusCreated)), b.export(bulkEvents, sent).body)
			assert.ElementsMatch(t, sent, b.stored)
			assert.Empty(t, b.keptNames())
		})
	}
}

func TestBulkItemsAreSettledOneByOne(t *testing.T) {
	b := newBench(t, itemising(func(name string) string {
		switch name {
		case "<bad001>":
			return `"status":400,"error":{"type":"mapper_parsing_exception"}`
		case "<ok002>":
			return `"status":409,"error":{"type":"version_conflict_engine_exception"}`
		}
		return itemCreated
	}))
	require.True(t, b.export(bulkEvents, names(4, 1)).ok())
	assert.Len(t, b.requests, 1)
	assert.Equal(t, []string{"<bad001>"}, b.keptNames())
	assert.Contains(t, string(b.keptText()), "mapper_parsing_exception")
}

func TestAtShutdownAHeldRequestGoesBackAndNoPartOfItSucceeds(t *testing.T) {
	b := newBench(t, indexAll)
	b.stop()
	assert.Contains(t, b.export(bulkEvents, names(3)).body, `"errors":false`, "a queue in memory can still drain")
	b.answer = always(503)
	assert.Equal(t, string(bulkAnswer(3, 503)), b.export(bulkEvents, names(3)).body)
	b.answer = indexAll
	assert.Equal(t, string(bulkAnswer(1, 503)), b.export(bulkEvents, names(1)).body)
}

func TestAnExportersTimeoutMovesAHeldRequestToAFile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Second)
		defer cancel()
		b := newBench(t, always(503))
		require.True(t, b.exportWithin(ctx, bulkEvents, names(3)).ok())
		assert.Equal(t, names(3), b.keptNames())
	})
}
