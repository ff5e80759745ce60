package console

import (
	"fmt"
	"maps"
	"slices"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

// environmentField is where the processor's start-up line lists the variables that it used.
const environmentField = "from_environment"

// logCore passes on the warnings of confmap and the processor. It says each once,
// because the processors of the three signals warn of the same things.
type logCore struct {
	zapcore.LevelEnabler
	console *Console
	fields  []zap.Field
}

func NewLogger(console *Console) *zap.Logger {
	return zap.New(logCore{LevelEnabler: zap.InfoLevel, console: console})
}

func (c logCore) With(fields []zap.Field) zapcore.Core {
	c.fields = slices.Concat(c.fields, fields)
	return c
}

func (c logCore) Check(entry zapcore.Entry, checked *zapcore.CheckedEntry) *zapcore.CheckedEntry {
	if !c.Enabled(entry.Level) {
		return checked
	}
	return checked.AddCore(entry, c)
}

func (c logCore) Write(entry zapcore.Entry, fields []zap.Field) error {
	values := zapcore.NewMapObjectEncoder()
	for _, field := range slices.Concat(c.fields, fields) {
		field.AddTo(values)
	}
	var message string
	if variables, _ := values.Fields[environmentField].([]any); len(variables) > 0 {
		message = fmt.Sprint("note: the environment sets part of the policy: ", variables)
	} else if entry.Level >= zap.WarnLevel {
		message = "warning: " + entry.Message
		for _, key := range slices.Sorted(maps.Keys(values.Fields)) {
			message += fmt.Sprintf(" (%s: %v)", key, values.Fields[key])
		}
	}
	if message != "" && !slices.Contains(c.console.Warnings, message) {
		c.console.Warnings = append(c.console.Warnings, message)
		c.console.Say(message)
	}
	return nil
}

func (logCore) Sync() error {
	return nil
}
