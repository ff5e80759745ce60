package scan

import "testing"

func TestASecretsWordInProse(t *testing.T) {
	checkInJSON(t, "Choose a password that nobody knows.", "password managers keep one, so the secret is safe with them", "I forgot my password. Help me, please",
		"Is the password to be changed every month?", "give your password, name and address")
	checkInJSON(t, "I think my password is «Plum-tree-41» or so", "the password was changed to «Plum-tree-41» today", "the password for bob is «Plum-tree-41» now",
		"machine a.example login bob password «plumtree» account main", `var password string = "«plumtree»"`,
		`I changed the password to «Plum-tree-41» in .password("«swordfish»")`, "name, password, role\nbob, «Plum-tree-41», admin")
}
