package scan

import (
	"strings"
	"testing"
)

// The kernel passes over a word only where it can see far enough, which it cannot in the short cases of other tests.
func TestValueIsFoundInTheMiddleOfLongProse(t *testing.T) {
	prose := strings.Repeat("The kettle came on time, and it works. ", 5)
	for _, sentence := range []string{
		"The password is «Plum-tree-41x» for now.", "The password for the shop in Berlin is '«swordfish»' again.",
		"Put machine db.example.org login bob password «swordfish» in the file.", "Run rabbitmqctl change_password bob «swordfish» and restart.",
		"Send Basic «Ym9iOnN3b3JkZmlzaA==» with it.", "The password is too short, and the secret of Basic English is its words.",
	} {
		checkInJSON(t, prose+sentence+" "+prose)
	}
}
