package lexicon

var portuguese = Language{
	Names: []Name{
		{Password, "senha, palavra passe"},
		{Secret, "chave secreta, chave de api"},
		{SecurityCode, "código de segurança"},
	},
	Cues: []CueWords{{phoneNoun, "telefone celular"}},
}
