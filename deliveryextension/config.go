package deliveryextension

import (
	"errors"

	"go.opentelemetry.io/collector/component"
)

// Config holds the extension's settings. Both are optional.
type Config struct {
	// Directory takes the events that the SIEM refuses for good, in .jsonl files. The default is queue/refused.
	Directory string `mapstructure:"directory"`
	// Storage names a storage extension, such as file_storage. An exporter can then name this extension as
	// its queue's storage, and loses nothing even if the collector is killed while it starts.
	Storage *component.ID `mapstructure:"storage"`

	// Prevents unkeyed literals, so that a setting can be added.
	_ struct{}
}

// Validate names a wrong setting.
func (c *Config) Validate() error {
	if c.Directory == "" {
		return errors.New(`directory: "" is empty; name a folder on a disk that outlives the collector`)
	}
	return nil
}
