package lexicon

var japanese = Language{
	Names: []Name{
		{Password, "パスワード, パスフレーズ"},
		{Secret, "秘密鍵, シークレット, api キー, アクセストークン"},
		{SecurityCode, "セキュリティコード"},
	},
	Cues: []CueWords{{phoneNoun, "電話 携帯"}, {cardNoun, "カード番号"}},
}
