// Package harness runs built collectors on loopback, feeds them and records what they export.
package harness

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Config says which collector to run, and how.
type Config struct {
	// YAML is the configuration's text. If it is empty, File is read.
	YAML string
	// File is a path from the repository's root, such as "examples/connector.yaml".
	File string
	// Overlay is YAML merged over the configuration: maps are merged and lists replaced.
	Overlay string
	// Env is added to the environment, in which every listener already has a free loopback address.
	Env map[string]string
	// Binary is the collector's path. The default is $TEST_COLLECTOR, or else _build/otelcol-guardrail.
	Binary string
}

// Collector is a collector process. It keeps its addresses, folder and log over a restart.
type Collector struct {
	// Dir is the process's working folder, so relative paths in the configuration end up in it.
	Dir string

	binary string
	args   []string
	env    map[string]string
	cmd    *exec.Cmd
	exited chan struct{}
}

const readyLine = "Everything is ready"

// Launch starts a collector in dir and waits until it serves. If it exits instead, the error holds its log.
func Launch(dir string, config Config) (*Collector, error) {
	c, err := prepare(dir, config)
	if err != nil {
		return nil, err
	}
	return c, c.launch()
}

// Validate runs the collector's validate command, which builds the pipelines but opens no port.
func Validate(dir string, config Config) error {
	c, err := prepare(dir, config)
	if err != nil {
		return err
	}
	if output, err := c.command("validate").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	return nil
}

func prepare(dir string, config Config) (*Collector, error) {
	binary := cmp.Or(config.Binary, os.Getenv("TEST_COLLECTOR"), Path("_build/otelcol-guardrail"))
	if _, err := os.Stat(binary); err != nil {
		return nil, fmt.Errorf("build the collector with make first: %w", err)
	}
	text := config.YAML
	if text == "" {
		file, err := os.ReadFile(Path(config.File))
		if err != nil {
			return nil, err
		}
		text = string(file)
	}
	layers := []string{text}
	if config.Overlay != "" {
		layers = append(layers, config.Overlay)
	}
	if !strings.Contains(text+config.Overlay, MetricsPort) {
		// Otherwise every collector would ask for port 8888.
		layers = append(layers, "service: {telemetry: {metrics: {level: none}}}")
	}

	c := &Collector{Dir: dir, binary: binary, env: Listeners()}
	maps.Copy(c.env, config.Env)
	for i, layer := range layers {
		path := filepath.Join(dir, fmt.Sprintf("config-%d.yaml", i))
		if err := os.WriteFile(path, []byte(layer), 0o600); err != nil {
			return nil, err
		}
		c.args = append(c.args, "--config", path)
	}
	return c, nil
}

func (c *Collector) command(verb ...string) *exec.Cmd {
	// The collector starts to handle signals only after it reports ready. Until then
	// SIGINT is ignored, so that a prompt Stop cannot end it without a shutdown.
	cmd := exec.Command("/bin/sh", slices.Concat([]string{"-c", `trap '' INT; exec "$0" "$@"`, c.binary}, verb, c.args)...)
	cmd.Dir = c.Dir
	// Nothing is inherited: a developer's OTEL_* or SIEM_URL must not steer a test.
	cmd.Env = []string{}
	for name, value := range c.env {
		cmd.Env = append(cmd.Env, name+"="+value)
	}
	return cmd
}

func (c *Collector) launch() error {
	earlier := len(c.Log())
	log, err := os.OpenFile(c.logPath(), os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()

	cmd, exited := c.command(), make(chan struct{})
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		return err
	}
	c.cmd, c.exited = cmd, exited
	go func() {
		_ = cmd.Wait() // ProcessState keeps the outcome.
		close(exited)
	}()

	ready := func() bool { return strings.Contains(c.Log()[earlier:], readyLine) }
	if Poll(func() bool { return ready() || c.hasExited() }) && ready() {
		return nil
	}
	c.Kill()
	return fmt.Errorf("the collector did not start (%s):\n%s", cmd.ProcessState, c.Log()[earlier:])
}

func (c *Collector) hasExited() bool {
	select {
	case <-c.exited:
		return true
	default:
		return false
	}
}

// Kill ends the process as kill -9 does, and waits until it is gone.
func (c *Collector) Kill() {
	_ = c.cmd.Process.Kill() // It may have exited already.
	<-c.exited
}

// Stop shuts the collector down in order, so that it flushes what it holds.
func (c *Collector) Stop() error {
	stopped := Poll(func() bool {
		_ = c.cmd.Process.Signal(os.Interrupt) // It fails only once the process is gone.
		return c.hasExited()
	})
	if !stopped {
		c.Kill()
		return errors.New("the collector did not shut down")
	}
	if !c.cmd.ProcessState.Success() {
		return fmt.Errorf("the collector ended with %s:\n%s", c.cmd.ProcessState, c.Log())
	}
	return nil
}

// PID returns the id of the current process.
func (c *Collector) PID() int { return c.cmd.Process.Pid }

// Env returns one of the collector's variables, such as the address in GRPCEndpoint.
func (c *Collector) Env(name string) string { return c.env[name] }

// Log returns all that the collector has written, earlier runs included.
func (c *Collector) Log() string {
	log, _ := os.ReadFile(c.logPath()) // There is none before the first start.
	return string(log)
}

func (c *Collector) logPath() string { return filepath.Join(c.Dir, "collector.log") }

// RefusedDir returns where the examples keep refused events by default.
func (c *Collector) RefusedDir() string { return filepath.Join(c.Dir, "queue", "refused") }

// Refused returns the text of all the files in RefusedDir.
func (c *Collector) Refused() string {
	files, _ := filepath.Glob(filepath.Join(c.RefusedDir(), "*.jsonl")) // The pattern is well formed.
	var all []byte
	for _, file := range files {
		text, _ := os.ReadFile(file) // guardrail-resend may have removed it.
		all = append(all, text...)
	}
	return string(all)
}
