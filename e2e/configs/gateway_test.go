//go:build gateway

package configs

import "testing"

func TestGatewayExamplesAndSnippetsLoad(t *testing.T) {
	checkAll(t, append(examples(t), snippets(t)...), true)
}
