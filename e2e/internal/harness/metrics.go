package harness

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// MetricsPage is Prometheus's text format.
type MetricsPage string

// Total sums the series of a metric that have all the labels, each given as name="value".
func (p MetricsPage) Total(metric string, labels ...string) (sum float64, found bool) {
	for line := range strings.Lines(string(p)) {
		lacks := func(label string) bool { return !strings.Contains(line, label) }
		if !strings.HasPrefix(line, metric+"{") && !strings.HasPrefix(line, metric+" ") || slices.ContainsFunc(labels, lacks) {
			continue
		}
		if value, err := strconv.ParseFloat(strings.TrimSpace(line[strings.LastIndex(line, " ")+1:]), 64); err == nil {
			sum, found = sum+value, true
		}
	}
	return sum, found
}

func ScrapeMetrics(t testing.TB, address string) MetricsPage {
	t.Helper()
	response, err := Get(t.Context(), "http://"+address+"/metrics")
	require.NoError(t, err)
	require.Equal(t, http.StatusOK, response.Status, response.Body)
	return MetricsPage(response.Body)
}
