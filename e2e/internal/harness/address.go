package harness

import (
	"math/rand/v2"
	"net"
	"strconv"
	"sync"
)

// The variables that the examples take their listeners from. Each collector gets its own values.
const (
	GRPCEndpoint       = "OTLP_GRPC_ENDPOINT"
	HTTPEndpoint       = "OTLP_HTTP_ENDPOINT"
	HealthEndpoint     = "HEALTH_ENDPOINT"
	PrometheusEndpoint = "PROMETHEUS_ENDPOINT"
	MetricsHost        = "METRICS_HOST"
	MetricsPort        = "METRICS_PORT"
)

const (
	loopback = "127.0.0.1"
	// Below the ports that the kernel gives to outgoing connections, one of which
	// could otherwise take a collector's port while it is down.
	firstPort, portCount = 20000, 12000
)

var ports = struct {
	sync.Mutex
	next int
}{next: rand.IntN(portCount)}

// FreePort returns a loopback port that nothing listens on, and another at each call.
func FreePort() int {
	ports.Lock()
	defer ports.Unlock()
	for range portCount {
		ports.next++
		port := firstPort + ports.next%portCount
		if listener, err := net.Listen("tcp", address(port)); err == nil {
			listener.Close()
			return port
		}
	}
	panic("no free port on " + loopback)
}

// FreeAddress returns a FreePort as host:port.
func FreeAddress() string { return address(FreePort()) }

func address(port int) string { return net.JoinHostPort(loopback, strconv.Itoa(port)) }

// Listeners returns a free loopback address for each of the variables above.
func Listeners() map[string]string {
	return map[string]string{
		GRPCEndpoint:       FreeAddress(),
		HTTPEndpoint:       FreeAddress(),
		HealthEndpoint:     FreeAddress(),
		PrometheusEndpoint: FreeAddress(),
		MetricsHost:        loopback,
		MetricsPort:        strconv.Itoa(FreePort()),
	}
}
