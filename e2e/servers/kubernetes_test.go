//go:build servers && unix

package servers

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	apps "k8s.io/api/apps/v1"
	core "k8s.io/api/core/v1"
	"sigs.k8s.io/yaml"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

type kubernetesExample struct {
	apps.StatefulSet
	services []core.Service
}

// readKubernetesExample refuses a field that Kubernetes's own types lack.
func readKubernetesExample(t *testing.T) kubernetesExample {
	var example kubernetesExample
	for document := range strings.SplitSeq(read(t, harness.Path("examples/kubernetes/collector.yaml")), "\n---\n") {
		if strings.Contains(document, "\nkind: Service\n") {
			var service core.Service
			require.NoError(t, yaml.UnmarshalStrict([]byte(document), &service))
			example.services = append(example.services, service)
		} else {
			require.NoError(t, yaml.UnmarshalStrict([]byte(document), &example.StatefulSet))
		}
	}
	return example
}

func TestKubernetesExampleFitsTheProductionConfiguration(t *testing.T) {
	example, production := readKubernetesExample(t), read(t, harness.Path("examples/production.yaml"))
	pod := example.Spec.Template
	collector := pod.Spec.Containers[0]

	ports := map[string]int32{}
	for _, port := range collector.Ports {
		ports[port.Name] = port.ContainerPort
		assert.Contains(t, production, fmt.Sprintf("%d}", port.ContainerPort))
	}
	require.NotEmpty(t, example.services)
	for _, service := range example.services {
		assert.Equal(t, pod.Labels, service.Spec.Selector)
		for _, port := range service.Spec.Ports {
			assert.Equal(t, port.Port, ports[port.TargetPort.StrVal])
		}
	}
	for _, probe := range []*core.Probe{collector.StartupProbe, collector.ReadinessProbe, collector.LivenessProbe} {
		assert.Contains(t, production, fmt.Sprintf("HEALTH_ENDPOINT:-0.0.0.0:%d}", ports[probe.HTTPGet.Port.StrVal]))
	}

	mounts := map[string]string{}
	for _, mount := range collector.VolumeMounts {
		mounts[mount.Name] = mount.MountPath
	}
	assert.Equal(t, map[string]string{example.Spec.VolumeClaimTemplates[0].Name: queuePath, pod.Spec.Volumes[0].Name: secretsPath}, mounts)
	assert.EqualValues(t, imageUser, *pod.Spec.SecurityContext.FSGroup)
	assert.False(t, collector.Resources.Limits.Memory().IsZero())
}
