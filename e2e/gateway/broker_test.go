//go:build gateway

package gateway

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/twmb/franz-go/pkg/kfake"
	"github.com/twmb/franz-go/pkg/kgo"
	"github.com/twmb/franz-go/pkg/kmsg"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const topic, partitions = "spans", 4

// broker is franz-go's in-process Kafka, on a loopback port, with a client that reads the whole topic.
type broker struct {
	cluster *kfake.Cluster
	address string
	client  *kgo.Client
}

func startBroker(t *testing.T) broker {
	cluster, err := kfake.NewCluster(kfake.Ports(harness.FreePort()), kfake.SeedTopics(partitions, topic, "logs", "guardrail-events"))
	require.NoError(t, err)
	t.Cleanup(cluster.Close)
	address := cluster.ListenAddrs()[0]
	client, err := kgo.NewClient(kgo.SeedBrokers(address), kgo.ConsumeTopics(topic))
	require.NoError(t, err)
	t.Cleanup(client.Close)
	return broker{cluster: cluster, address: address, client: client}
}

// awaitMembers waits until a group's partitions are spread over n members.
func (b broker) awaitMembers(t *testing.T, group string, n int) {
	harness.Wait(t, "the members of "+group, func() bool {
		request := kmsg.NewPtrDescribeGroupsRequest()
		request.Groups = []string{group}
		response, err := request.RequestWith(t.Context(), b.client)
		if err != nil || response.Groups[0].State != "Stable" {
			return false
		}
		var shares []int
		for _, member := range response.Groups[0].Members {
			var assignment kmsg.ConsumerMemberAssignment
			if assignment.ReadFrom(member.MemberAssignment) == nil && len(assignment.Topics) == 1 {
				shares = append(shares, len(assignment.Topics[0].Partitions))
			}
		}
		return slices.Equal(shares, slices.Repeat([]int{partitions / n}, n))
	})
}

// read returns the topic's records by partition, once they hold the given number of spans.
func (b broker) read(t *testing.T, spans int) map[int32][]ptrace.Traces {
	ctx, cancel := context.WithTimeout(t.Context(), harness.Patience)
	defer cancel()
	records := map[int32][]ptrace.Traces{}
	for spans > 0 {
		fetches := b.client.PollFetches(ctx)
		require.NoError(t, fetches.Err(), "%d spans are not in the topic", spans)
		for _, record := range fetches.Records() {
			traces, err := new(ptrace.ProtoUnmarshaler).UnmarshalTraces(record.Value)
			require.NoError(t, err)
			records[record.Partition] = append(records[record.Partition], traces)
			spans -= traces.SpanCount()
		}
	}
	return records
}
