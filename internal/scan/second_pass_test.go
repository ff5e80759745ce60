package scan

import (
	"regexp"
	"testing"
)

// touching matches findings with only a space between them. There one's marker can give the other a new edge.
var touching = regexp.MustCompile(`\] \[REDACTED`)

func TestASecondPassChangesNoMixOfCases(t *testing.T) {
	gaps := []string{"\n", "\n\n", "\r\n", " ", ", ", ". Then ", "\t"}
	for _, options := range []Options{{}, withOptIns} {
		s := newScanner(t, options)
		mixes(t, func(d dice, first, second string) {
			text := first + d.pick(gaps) + second
			for range d.IntN(3) {
				text = wrappers[d.IntN(3)](text)
			}
			once := masked(s, text)
			if twice := masked(s, once); twice != once && len(touching.FindAllString(twice, -1)) <= len(touching.FindAllString(once, -1)) {
				t.Errorf("with %v enabled:\n text %q\n once %q\ntwice %q", options.Enable, text, once, twice)
			}
			s.Forget()
		})
	}
}

func TestAFindingHidesNoneBesideIt(t *testing.T) {
	check(t,
		"DB_PASSWORD=«password» r.io/a:2 I changed the password to «Plum-tree-41» in .password(\"«swordfish»\")", "machine h login a password «swordfish»\t.password(\"«swordfish»\")",
		"api_key=«Plum-tree-41x» kubectl create configmap a --from-literal=mode=fast", "Here, as asked:\nuser,pwd\nbob,«swordfish»", "user,password,note\nbob,«swordfish»,a\nann,«Plum41»,b, c",
	)
	checkWith(t, withOptIns, "«4539000012345676»\n«Mei Brown» komt op 3 Mei.")
}
