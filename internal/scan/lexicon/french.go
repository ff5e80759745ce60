package lexicon

var french = Language{
	Names: []Name{
		{Password, "mot de passe, mots de passe, mdp, phrase secrète"},
		{Secret, "clé secrète, clé api, clé d'api"},
		{SecurityCode, "cryptogramme, cryptogramme visuel"},
	},
	Cues: []CueWords{{phoneNoun, "éphone portable"}, {cardNoun, "carte"}},
}
