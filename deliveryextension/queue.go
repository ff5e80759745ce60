package deliveryextension

import (
	"context"
	"errors"
	"slices"
	"sync"

	"go.opentelemetry.io/collector/extension/xextension/storage"
)

// queueClient closes a gap in the collector's persistent queue. At start, the queue deletes the batches
// that were in flight, and only then writes them back one by one, so a kill in between loses them.
// This client puts that deletion off until the queue next reads, by when all are written back.
type queueClient struct {
	storage.Client

	mu     sync.Mutex
	putOff []*storage.Operation
}

func (c *queueClient) Batch(ctx context.Context, operations ...*storage.Operation) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case !slices.ContainsFunc(operations, func(o *storage.Operation) bool { return o.Type != storage.Delete }):
		c.putOff = append(c.putOff, operations...)
		return nil
	case slices.ContainsFunc(operations, func(o *storage.Operation) bool { return o.Type == storage.Get }):
		// The queue never uses a key twice, so a late deletion cannot hit a newer batch.
		operations, c.putOff = slices.Concat(c.putOff, operations), nil
	}
	return c.Client.Batch(ctx, operations...)
}

func (c *queueClient) Close(ctx context.Context) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	var err error
	if len(c.putOff) > 0 {
		err = c.Client.Batch(ctx, c.putOff...)
	}
	return errors.Join(err, c.Client.Close(ctx))
}
